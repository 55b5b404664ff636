package front_test

import (
	"fmt"
	"log"

	"frankplates/templates/internal/front"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/words"
)

// Each entry of the contents links to its plate.
func ExampleBuild() {
	s, err := front.Build(page.Setup{Width: 420, Height: 297, Lang: words.English}, front.Spec{
		Heading: page.Heading{Title: "Two plates"},
		Steps:   []string{"Lay the ruler on the line."},
		Entries: []front.Entry{
			{Heading: page.Heading{Name: "VIII", Number: "Tafel VIII", Title: "Channels"}, Part: "The tables", Page: 2},
			{Heading: page.Heading{Name: "IX", Number: "Tafel IX", Title: "Pipes"}, Page: 3},
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, link := range s.Links {
		fmt.Println(link.To)
	}
	// Output:
	// VIII
	// IX
}
