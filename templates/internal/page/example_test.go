package page_test

import (
	"fmt"
	"log"

	"frankplates/templates/internal/page"
	"frankplates/templates/internal/words"
)

// The least that a plate does: a banner, a legend, and the footer with its check bars.
func Example() {
	p := page.New(page.Setup{Width: 420, Height: 297, Lang: words.English}, page.Heading{Number: "Tafel X", Title: "A note"})
	fits := p.Set(page.Legend{Area: p.Banner(), Columns: 1, Blocks: []page.Block{page.Note("`v` grows with √`φ`.")}})
	s, err := p.Finish()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Title, fits, s.Layers[len(s.Layers)-1].ID)
	// Output: Tafel X. A note true check-bars
}
