package canalplate_test

import (
	"fmt"
	"log"

	"frankplates/templates/internal/canalplate"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/words"
)

// Along the line for a bed, the discharge over the area is that bed's safe velocity.
func ExampleBuild() {
	s, err := canalplate.Build(page.Setup{Width: 420, Height: 297, Lang: words.English}, canalplate.Spec{
		Heading:   page.Heading{Title: "Mill canals"},
		Discharge: [2]float64{0.1, 20}, Area: [2]float64{0.2, 30}, Slope: [2]float64{5e-6, 0.01},
	})
	if err != nil {
		log.Fatal(err)
	}
	line := s.Frames[0].Lines[1]
	discharge, area := s.Frames[0].Values(line.Points[0])
	fmt.Printf("%s: %.3f m/s\n", line.Label, discharge/area)
	// Output: clay 0.152: 0.152 m/s
}
