package panel_test

import (
	"fmt"
	"log"
	"math"

	"frankplates/chart/sheet"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/panel"
	"frankplates/templates/internal/words"
)

// A curve is cut off where it leaves the panel: the area of a circle reaches 1 m² at d = 1.128 m.
func Example() {
	p := page.New(page.Setup{Width: 420, Height: 297, Lang: words.English}, page.Heading{Title: "The circle"})
	pn, err := panel.New(p, p.Banner(), panel.Axis{Quantity: "d", Max: 2}, panel.Axis{Quantity: "area", Max: 1}, page.Band{})
	if err != nil {
		log.Fatal(err)
	}
	paths := pn.Trace(func(d float64) (x, y float64, ok bool) { return d, math.Pi * d * d / 4, true }, 0, 2)
	pn.Add(p.Layer("curves", "Curves"), p.Pen(page.Blue, 0.3), p.Names.Text("area"), sheet.Line{Label: "area"}, paths...)
	if err := pn.Draw(100); err != nil {
		log.Fatal(err)
	}
	d, area := pn.Frame.Values(paths[0][len(paths[0])-1])
	fmt.Printf("d = %.3f, area = %.3f\n", d, area)
	// Output: d = 1.128, area = 1.000
}
