package compareplate_test

import (
	"fmt"
	"log"

	"frankplates/formulas"
	"frankplates/formulas/compare"
	"frankplates/templates/internal/compareplate"
	"frankplates/templates/internal/flowplate"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/words"
)

// Eytelwein's coefficient is 50.9 at every radius.
func ExampleBuild() {
	eytelwein, _ := formulas.Select("eytelwein")
	reference, _ := formulas.Lookup("kutter:0.02")
	s, err := compareplate.Build(page.Setup{Width: 420, Height: 297, Lang: words.English}, compareplate.Spec{
		Heading:    page.Heading{Title: "Eytelwein and Kutter"},
		Comparison: compare.Comparison{Laws: eytelwein, Slope: 0.001, Radii: [2]float64{0.1, 2}, MatchAt: 1, Reference: reference},
		Series:     []flowplate.Series{{Laws: eytelwein}},
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range s.Frames[0].Lines {
		if line.Formula == "eytelwein" {
			k, _ := s.Frames[0].Values(line.Points[0])
			fmt.Printf("k = %.1f\n", k)
		}
	}
	// Output: k = 50.9
}
