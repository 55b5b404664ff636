package pdf

import (
	"errors"
	"image"
	"image/color"
	"slices"
	"strconv"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"frankplates/chart/sheet"
)

const opaque = 255

// flushAt is how many bytes are gathered before they are compressed.
const flushAt = 1 << 15

// canvas is a vg.Canvas that writes a page's contents, in points.
type canvas struct {
	*resources
	state
	pose
	stack   []pose
	out     *deflater
	pending []byte
	err     error
}

// A pose is where the canvas's origin lies on the page, and the direction of its x axis.
// Push and Pop keep only this: a sheet sets its pen anew for whatever it draws.
type pose struct{ origin, heading sheet.Point }

var level = sheet.Pt(1, 0)

// state is what the page's graphics state holds, so that nothing is set twice.
type state struct {
	color, strokeColor, fillColor color.NRGBA
	width                         vg.Length
	dash                          []vg.Length
	phase                         vg.Length
	cut                           *cut
	size                          float64
}

var _ vg.Canvas = (*canvas)(nil)

// drawPage writes what gofpdf has begun a page with, and then a sheet's layers.
func (c *canvas) drawPage(out *deflater, opening []byte, s *sheet.Sheet) error {
	black := color.NRGBA{A: opaque}
	c.out, c.pending, c.state = out, append(c.pending[:0], opening...), state{color: black, strokeColor: black, fillColor: black}
	c.pose = pose{heading: level}
	c.operator("0 J 1 j", 0)
	c.SetLineWidth(1)
	for _, layer := range s.Layers {
		if !isEmpty(layer) {
			c.operator("/OC /OC"+strconv.Itoa(slices.Index(c.layers, layer.Title))+" BDC", 0)
			layer.Draw(c)
			c.operator("EMC", 0)
		}
	}
	out.add(c.pending)
	return c.err
}

func (c *canvas) operator(name string, places int, operands ...float64) {
	for _, x := range operands {
		c.number(x, places)
	}
	if c.pending = append(append(c.pending, name...), '\n'); len(c.pending) > flushAt {
		c.out.add(c.pending)
		c.pending = c.pending[:0]
	}
}

func (c *canvas) SetLineWidth(width vg.Length) {
	if width != c.width {
		c.width = width
		c.operator("w", 3, max(width.Points(), 0))
	}
}

func (c *canvas) SetLineDash(pattern []vg.Length, offset vg.Length) {
	if slices.Equal(pattern, c.dash) && offset == c.phase {
		return
	}
	c.dash, c.phase = slices.Clone(pattern), offset
	c.pending = append(c.pending, '[')
	for _, length := range pattern {
		c.number(length.Points(), 2)
	}
	c.pending = append(c.pending, "] "...)
	c.operator("d", 2, offset.Points())
}

func (c *canvas) SetColor(next color.Color) {
	rgb, ok := next.(color.NRGBA)
	if next == nil {
		rgb = color.NRGBA{A: opaque}
	} else if !ok {
		rgb, _ = color.NRGBAModel.Convert(next).(color.NRGBA)
	}
	if rgb.A != c.color.A {
		c.operator("/GS"+strconv.Itoa(1+slices.Index(c.alphas, rgb.A))+" gs", 0)
	}
	c.color = rgb
}

// useColor sets the colour of strokes or that of fills, once it is needed.
func (c *canvas) useColor(current *color.NRGBA, operator string) {
	if *current != c.color {
		*current = c.color
		c.operator(operator, 3, float64(c.color.R)/255, float64(c.color.G)/255, float64(c.color.B)/255)
	}
}

// The canvas keeps its own origin and heading, so that a turned name takes one operator in the file.

func (c *canvas) Rotate(angle float64) { c.heading = c.heading.Turn(sheet.Heading(angle)) }

func (c *canvas) Translate(p vg.Point) { c.origin = c.onPage(p) }

func (c *canvas) Scale(float64, float64) { c.err = errors.New("a sheet is drawn at true size") }

func (c *canvas) Push() { c.stack = append(c.stack, c.pose) }

func (c *canvas) Pop() { c.pose, c.stack = c.stack[len(c.stack)-1], c.stack[:len(c.stack)-1] }

func (p pose) onPage(at vg.Point) sheet.Point {
	return p.origin.Add(sheet.Pt(at.X.Points(), at.Y.Points()).Turn(p.heading))
}

func (c *canvas) point(at vg.Point) {
	p := c.onPage(at)
	c.coordinate(p.X)
	c.coordinate(p.Y)
}

func (c *canvas) Stroke(path vg.Path) {
	if c.width > 0 {
		c.useColor(&c.strokeColor, "RG")
		c.paint(path, "S")
	}
}

func (c *canvas) Fill(path vg.Path) {
	c.useColor(&c.fillColor, "rg")
	c.paint(path, "f")
}

// paint writes places to 0.01 pt, which is 0.004 mm.
func (c *canvas) paint(path vg.Path, how string) {
	for i := range path {
		switch part := &path[i]; part.Type {
		case vg.MoveComp, vg.LineComp:
			c.point(part.Pos)
			c.pending = append(c.pending, "ml"[min(part.Type-vg.MoveComp, 1)], '\n')
		case vg.CloseComp:
			c.pending = append(c.pending, "h\n"...)
		default:
			c.err = errors.New("a sheet's curves must be traced into straight pieces")
		}
	}
	c.operator(how, 0)
}

func (c *canvas) FillString(f font.Face, at vg.Point, text string) {
	c.useColor(&c.fillColor, "rg")
	c.pending = append(c.pending, "BT "...)
	if c.heading == level {
		c.point(at)
		c.operator("Td", 0)
	} else {
		for _, x := range [...]float64{c.heading.X, c.heading.Y, -c.heading.Y, c.heading.X} {
			c.number(x, 5)
		}
		c.point(at)
		c.operator("Tm", 0)
	}
	face, size, open := sheet.FaceOf(f.Font), f.Font.Size.Points(), false
	for _, r := range text {
		next := c.code(face, r)
		if next.cut != c.cut || size != c.size {
			if open {
				c.pending, open = append(c.pending, ") Tj "...), false
			}
			c.cut, c.size = next.cut, size
			c.pending = append(strconv.AppendInt(append(c.pending, "/T"...), int64(c.cut.index), 10), ' ')
			c.operator("Tf", 2, size)
		}
		if !open {
			c.pending, open = append(c.pending, '('), true
		}
		if next.code == '(' || next.code == ')' || next.code == '\\' {
			c.pending = append(c.pending, '\\')
		}
		c.pending = append(c.pending, next.code)
	}
	if open {
		c.pending = append(c.pending, ") Tj "...)
	}
	c.operator("ET", 0)
}

func (c *canvas) DrawImage(vg.Rectangle, image.Image) {
	c.err = errors.New("a sheet's only picture is its backdrop")
}
