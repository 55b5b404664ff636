package linked_test

import (
	"fmt"
	"log"
	"math"

	"frankplates/templates/internal/linked"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/panel"
	"frankplates/templates/internal/words"
)

// A diameter lies at the same height on both charts.
func ExampleLay() {
	p := page.New(page.Setup{Width: 420, Height: 297, Lang: words.English}, page.Heading{Title: "The circle"})
	charts, err := linked.Lay(p, []page.Block{page.Note("Read level from one chart to the other.")}, nil,
		panel.Axis{Quantity: "d", Log: true, Min: 0.1, Max: 2},
		linked.Column{Axis: panel.Axis{Quantity: "area", Log: true, Min: 0.005, Max: 5}, Share: 0.6},
		linked.Column{Axis: panel.Axis{Quantity: "perimeter", Log: true, Min: 0.2, Max: 10}, Share: 0.4})
	if err != nil {
		log.Fatal(err)
	}
	left, right := charts[0].Frame.At(math.Pi/4, 1), charts[1].Frame.At(math.Pi, 1)
	fmt.Printf("%.2f mm apart in height\n", math.Abs(right.Y-left.Y))
	// Output: 0.00 mm apart in height
}
