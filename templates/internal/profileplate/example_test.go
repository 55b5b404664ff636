package profileplate_test

import (
	"fmt"
	"log"

	"frankplates/coeff"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/profileplate"
	"frankplates/templates/internal/words"
)

// Each coefficient has a frame of its own, even where two share a panel.
func ExampleBuild() {
	circle, _ := coeff.New("circle", 0)
	s, err := profileplate.Build(page.Setup{Width: 420, Height: 297, Lang: words.English}, profileplate.Spec{
		Heading: page.Heading{Title: "The circle"}, Profiles: []coeff.Profile{circle}, Depth: 1, Left: 1, Right: 4,
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, frame := range s.Frames {
		fmt.Println(frame.Axes[0].Quantity, "against", frame.Axes[1].Quantity)
	}
	// Output:
	// f against fill
	// m against fill
	// a3 against fill
	// a4 against fill
}
