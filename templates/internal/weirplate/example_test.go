package weirplate_test

import (
	"fmt"
	"log"
	"math"

	"frankplates/templates/internal/page"
	"frankplates/templates/internal/weirplate"
	"frankplates/templates/internal/words"
)

// A point of a width's line gives back Redtenbacher's coefficient in Q = 0.57 b h √(2gh).
func ExampleBuild() {
	s, err := weirplate.Build(page.Setup{Width: 420, Height: 297, Lang: words.English}, weirplate.Spec{
		Heading: page.Heading{Title: "Weirs"}, Discharge: [2]float64{0.1, 200}, Head: [2]float64{0.04, 3},
	})
	if err != nil {
		log.Fatal(err)
	}
	line := s.Frames[0].Lines[0]
	discharge, head := s.Frames[0].Values(line.Points[0])
	fmt.Printf("%.2f\n", discharge/(line.Fixed["width"]*head*math.Sqrt(2*9.81*head)))
	// Output: 0.57
}
