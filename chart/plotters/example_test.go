package plotters_test

import (
	"bytes"
	"fmt"
	"image/color"
	"image/png"
	"log"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"

	"frankplates/chart"
	"frankplates/chart/plotters"
	"frankplates/chart/sheet"
	"frankplates/formulas"
)

// This adds Bazin's category lines to an ordinary gonum plot, over nets of v
// and R, and lays the slope ruler on the line for earth at R = 0.3 m.
func Example() {
	bazin, err := formulas.Select("bazin")
	if err != nil {
		log.Fatal(err)
	}

	p := plot.New()
	p.Title.Text = "Darcy–Bazin at a slope of 1 ‰"
	p.X.Label.Text, p.Y.Label.Text = "velocity v in m/s", "hydraulic radius R in m"
	p.X.Scale, p.Y.Scale = plot.LogScale{}, plot.LogScale{}
	p.X.Min, p.X.Max, p.Y.Min, p.Y.Max = 0.1, 5, 0.1, 2
	p.X.Padding, p.Y.Padding = 0, 0
	// Length is about the length of a decade on paper, in mm.
	ticks := plotters.Ticker{Log: true, Length: 105, Gap: 2, NumberGap: 8}
	p.X.Tick.Marker, p.Y.Tick.Marker = ticks, ticks

	p.Add(
		plotters.Net{Quantity: chart.Velocity},
		plotters.Net{Quantity: chart.Radius},
		plotters.CategoryLines{Laws: bazin, Pen: sheet.Pen{Color: color.NRGBA{R: 180, G: 40, A: 255}}},
		plotters.LaidRuler{Law: bazin[3], Radius: 0.3},
	)

	// p.Save(200*vg.Millimeter, 160*vg.Millimeter, "bazin.png") would write a file.
	canvas := vgimg.New(200*vg.Millimeter, 160*vg.Millimeter)
	p.Draw(draw.New(canvas))
	var file bytes.Buffer
	if err := png.Encode(&file, canvas.Image()); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("The 1 ‰ mark lies on %s at v = %.2f m/s.\n", bazin[3].Mark(), bazin[3].Velocity(0.3, chart.IndexSlope))
	// Output: The 1 ‰ mark lies on B. IV at v = 0.46 m/s.
}
