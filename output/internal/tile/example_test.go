package tile_test

import (
	"fmt"
	"image/color"

	"frankplates/chart/sheet"
	"frankplates/output/internal/tile"
)

// Only what is drawn is covered. This line is longer than one sheet of A4, and shorter than two.
func ExampleGrid() {
	s := &sheet.Sheet{Name: "line", Lang: "en", Width: 594, Height: 420}
	s.Layer("lines", "Lines").Stroke(sheet.Pen{Color: color.NRGBA{A: 255}, Width: 0.2}, sheet.Path{{X: 50, Y: 50}, {X: 450, Y: 100}})
	for _, tiled := range tile.NewGrid(s, sheet.Pt(297, 210)).Pages() {
		fmt.Println(tiled.Width, "×", tiled.Height)
	}
	// Output:
	// 297 × 210
	// 297 × 210
}
