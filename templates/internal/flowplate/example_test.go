package flowplate_test

import (
	"fmt"
	"log"
	"math"

	"frankplates/formulas"
	"frankplates/templates/internal/flowplate"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/words"
)

// A category line lies at 1 ‰, so any of its points gives back Eytelwein's k = v/√(Rφ).
func ExampleChart() {
	eytelwein, _ := formulas.Select("eytelwein")
	s, err := flowplate.NewChart(page.Setup{Width: 420, Height: 297, Lang: words.English}, flowplate.Spec{
		Heading: page.Heading{Title: "Eytelwein"},
		Radius:  [2]float64{0.05, 3}, Velocity: [2]float64{0.1, 6},
		Series: []flowplate.Series{{Laws: eytelwein}},
	}).Build()
	if err != nil {
		log.Fatal(err)
	}
	frame := s.Frames[0]
	velocity, radius := frame.Values(frame.Lines[0].Points[0])
	fmt.Printf("k = %.1f\n", velocity/math.Sqrt(radius*0.001))
	// Output: k = 50.9
}
