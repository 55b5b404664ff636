package html_test

import (
	"fmt"
	"log"
	"strings"

	"frankplates/chart/sheet"
	"frankplates/output/internal/html"
)

// A title stays text, whatever it holds.
func ExampleEncode() {
	s := &sheet.Sheet{Name: "own", Title: "Pipes < 1 m", Lang: "en", Width: 297, Height: 210}
	file, err := html.Encode([]*sheet.Sheet{s}, func(*sheet.Sheet) any { return struct{}{} })
	if err != nil {
		log.Fatal(err)
	}
	_, rest, _ := strings.Cut(string(file), "<title>")
	title, _, _ := strings.Cut(rest, "</title>")
	fmt.Println(title)
	// Output: Pipes &lt; 1 m
}
