package pipelineplate_test

import (
	"fmt"
	"log"

	"frankplates/formulas"
	"frankplates/formulas/pipeline"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/pipelineplate"
	"frankplates/templates/internal/words"
)

// At 1.3 m/s Prony's αv + βv² is 0.000611, so the energy line falls by 4L/d times that.
func ExampleBuild() {
	law, _ := formulas.Lookup("prony-pipe")
	main := pipeline.Pipeline{
		Parts: []pipeline.Part{{Kind: pipeline.Reach, Length: 4000, Law: law}},
		Given: pipeline.Given{Discharge: new(0.03), Diameter: new(0.1714)},
	}
	result, err := main.Solve()
	if err != nil {
		log.Fatal(err)
	}
	s, err := pipelineplate.Build(page.Setup{Width: 420, Height: 297, Lang: words.English}, result)
	if err != nil {
		log.Fatal(err)
	}
	frame := s.Frames[0]
	energy := frame.Lines[len(frame.Lines)-1].Points
	_, first := frame.Values(energy[0])
	_, last := frame.Values(energy[len(energy)-1])
	fmt.Printf("%.0f m\n", first-last)
	// Output: 57 m
}
