package ductplate_test

import (
	"fmt"
	"log"
	"math"

	"frankplates/templates/internal/ductplate"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/words"
)

// On the third chart, the loss in fittings grows with the square of the velocity.
func ExampleBuild() {
	s, err := ductplate.Build(page.Setup{Width: 420, Height: 297, Lang: words.English}, ductplate.Spec{
		Heading: page.Heading{Title: "Ducts"}, Discharges: [2]float64{0.005, 20}, Losses: [2]float64{0.01, 50},
	})
	if err != nil {
		log.Fatal(err)
	}
	fittings := s.Frames[2]
	points := fittings.Lines[0].Points
	v1, loss1 := fittings.Values(points[0])
	v2, loss2 := fittings.Values(points[len(points)-1])
	fmt.Printf("%.2f\n", math.Log(loss2/loss1)/math.Log(v2/v1))
	// Output: 2.00
}
