package fittingplate_test

import (
	"fmt"
	"log"

	"frankplates/templates/internal/fittingplate"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/words"
)

// Each card's chart is a frame of its own.
func ExampleBuild() {
	s, err := fittingplate.Build(page.Setup{Width: 420, Height: 297, Lang: words.English}, page.Heading{Title: "Losses in fittings"}, nil)
	if err != nil {
		log.Fatal(err)
	}
	first := s.Frames[0]
	fmt.Printf("%s: %s against %s\n", first.Lines[0].Formula, first.Axes[1].Quantity, first.Axes[0].Quantity)
	// Output: knee: zeta against beta
}
