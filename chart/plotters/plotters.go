// Package plotters lets a program add Frank's graduations, nets, category lines and
// rulers to a gonum plot of its own. It stands apart from chart because gonum's
// root package parses twelve fonts at the start of every program that links it.
package plotters

import (
	"cmp"
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"frankplates/chart"
	"frankplates/chart/label"
	"frankplates/chart/sheet"
	"frankplates/chart/typeset"
	"frankplates/formulas"
	"frankplates/formulas/units"
)

var black = color.NRGBA{A: 255}

// plainLook is how nets, lines and rulers look in a plot that says nothing else.
var plainLook = chart.Scale{
	Style: typeset.Style{Size: 7, Color: black},
	Pens:  chart.Pens{{Color: black, Width: 0.08}, {Color: black, Width: 0.12}, {Color: black, Width: 0.2}},
	Tick:  2.5,
}

var (
	_ plot.Ticker  = Ticker{}
	_ plot.Plotter = Net{}
	_ plot.Plotter = CategoryLines{}
	_ plot.Plotter = LaidRuler{}
)

// A Ticker is a graduation as a plot.Ticker.
type Ticker chart.Graduation

// Ticks implements plot.Ticker. A range that a log scale cannot hold has no ticks.
func (t Ticker) Ticks(low, high float64) []plot.Tick {
	const digits = 8 // enough for any mark, and hides the rounding of its value
	var ticks []plot.Tick
	for _, mark := range chart.Graduation(t).Marks(low, high) {
		tick := plot.Tick{Value: mark.Value}
		if mark.Numbered {
			tick.Label = units.Format(mark.Value, digits)
		}
		ticks = append(ticks, tick)
	}
	return ticks
}

// planeOf returns the R–v plane of a plot whose axes are log scales of v and R
// in SI. A plot with other scales has none.
func planeOf(c draw.Canvas, p *plot.Plot) (chart.Plane, bool) {
	_, logX := p.X.Scale.(plot.LogScale)
	_, logY := p.Y.Scale.(plot.LogScale)
	if !logX || !logY || !(p.X.Min > 0 && p.Y.Min > 0 && p.X.Max > p.X.Min && p.Y.Max > p.Y.Min) {
		return chart.Plane{}, false
	}
	inMM := func(q vg.Point) sheet.Point { return sheet.Pt(float64(q.X/vg.Millimeter), float64(q.Y/vg.Millimeter)) }
	area := sheet.Rect{Min: inMM(c.Min), Max: inMM(c.Max)}
	plane := chart.NewPlane(chart.Velocity, sheet.Pt(area.Width()/math.Log10(p.X.Max/p.X.Min), 0),
		chart.Radius, sheet.Pt(0, area.Height()/math.Log10(p.Y.Max/p.Y.Min)))
	plane.Origin = area.Min.Sub(plane.At(p.X.Min, p.Y.Min))
	plane.Outline = area.Polygon()
	return plane, true
}

// A Net is a plot.Plotter for the lines of Velocity, Radius, Mf or Discharge.
// Like the other plotters it needs v on X and R on Y, both with plot.LogScale,
// and draws nothing on other scales.
type Net struct {
	Quantity chart.Quantity
	Pens     chart.Pens
}

// Plot implements plot.Plotter.
func (n Net) Plot(c draw.Canvas, p *plot.Plot) {
	plane, ok := planeOf(c, p)
	if !ok {
		return
	}
	if n.Pens[chart.Heavy].Width == 0 {
		for weight := range n.Pens {
			n.Pens[weight] = sheet.Pen{Color: color.NRGBA{190, 190, 190, 255}, Width: plainLook.Pens[weight].Width}
		}
	}
	var d sheet.Drawing
	field := plane.Field(n.Quantity, 1)
	n.Pens.Draw(&d, field.Net(field.Graduation(2, 0), plane.Outline), nil)
	d.Draw(c)
}

// CategoryLines is a plot.Plotter for the lines of some laws at one slope, each
// with its mark where there is room.
type CategoryLines struct {
	Laws  []formulas.Law
	Slope float64 // chart.IndexSlope if 0
	Pen   sheet.Pen
}

// Plot implements plot.Plotter.
func (l CategoryLines) Plot(c draw.Canvas, p *plot.Plot) {
	plane, ok := planeOf(c, p)
	if !ok {
		return
	}
	pen := sheet.Pen{Color: cmp.Or(l.Pen.Color, black), Width: cmp.Or(l.Pen.Width, 0.3), Dash: l.Pen.Dash}
	board := label.NewBoard(plane.Outline)
	var paths []sheet.Path
	var lines []*label.Line
	var marks []string
	for _, law := range l.Laws {
		category := chart.CategoryLine{Law: law, Fixed: formulas.Flow{Slope: cmp.Or(l.Slope, chart.IndexSlope)}, From: p.Y.Min, To: p.Y.Max}
		for _, path := range category.Paths(plane) {
			paths, lines, marks = append(paths, path), append(lines, board.Add(path)), append(marks, law.Mark())
		}
	}
	var d sheet.Drawing
	for i, line := range lines {
		name := plainLook.Style.Colored(pen.Color).Text(marks[i])
		// Near the upper end, which leaves the middle of the plot to a ruler.
		wish := label.Wish{Ink: name.Ink(), Near: 0.85 * line.Len(), Reach: line.Len()}
		if spot, ok := board.Along(line, wish); ok {
			d.Place(name.Drawing, spot.At, spot.Angle)
		} else if spot, ok := board.Aside(line, wish); ok {
			d.Place(name.Drawing, spot.At, spot.Angle)
			d.Stroke(sheet.Pen{Color: pen.Color, Width: plainLook.Pens[chart.Medium].Width}, spot.Leader)
		}
	}
	d.Stroke(pen, board.Cut(paths...)...)
	d.Draw(c)
}

// A LaidRuler is a plot.Plotter for a slope ruler with its 1 ‰ mark on a law's
// line at a hydraulic radius: Ruler I lying level, or Ruler II upright if k
// depends on v alone. It draws nothing if that point is outside the plot, or
// if the law needs a Tilt, for which neither would be true.
type LaidRuler struct {
	Law    formulas.Law
	Radius float64
}

// Plot implements plot.Plotter.
func (l LaidRuler) Plot(c draw.Canvas, p *plot.Plot) {
	plane, ok := planeOf(c, p)
	if !ok || l.Law.Family == nil || chart.PoseFor(l.Law) == chart.Tilted {
		return
	}
	velocity := l.Law.Velocity(l.Radius, chart.IndexSlope)
	if velocity < p.X.Min || velocity > p.X.Max || l.Radius < p.Y.Min || l.Radius > p.Y.Max {
		return
	}
	ruler := chart.RulerI(plane.Axes[0].Step.X)
	slowest, fastest := p.X.Min/velocity, p.X.Max/velocity
	low, high := slowest*slowest, fastest*fastest
	if chart.PoseFor(l.Law) == chart.Upright {
		ruler = chart.RulerII(plane.Axes[1].Step.Y)
		low, high = l.Radius/p.Y.Max, l.Radius/p.Y.Min
	}
	ruler.Min, ruler.Max = max(ruler.Min, low*chart.IndexSlope), min(ruler.Max, high*chart.IndexSlope)
	var d sheet.Drawing
	d.Place(paperStrip(ruler), plane.At(velocity, l.Radius), ruler.Turn)
	d.Draw(c)
}

// paperStrip draws a ruler on white, long enough to hold the numbers at its ends.
func paperStrip(ruler chart.Ruler) (strip sheet.Drawing) {
	const border = 1
	_, depth := ruler.Graduate(&strip, plainLook)
	body := sheet.Rect{Min: sheet.Pt(ruler.Offset(ruler.Min), -depth-border), Max: sheet.Pt(ruler.Offset(ruler.Max), 0)}
	for _, number := range strip.Texts {
		body.Min.X, body.Max.X = min(body.Min.X, number.At.X-border), max(body.Max.X, number.At.X+number.Width()+border)
	}
	caption := plainLook.Style.Rich("`φ` in ‰")
	strip.Place(caption.Drawing, sheet.Pt(body.Center().X-caption.Width/2, body.Min.Y-caption.Ascent), 0)
	body.Min.Y -= caption.Height() + border/2.0
	strip.Fill(color.NRGBA{255, 255, 255, 255}, sheet.Path(body.Polygon()))
	strip.Stroke(plainLook.Pens[chart.Medium], body.Polygon().Ring())
	return strip
}
