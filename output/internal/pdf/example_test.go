package pdf_test

import (
	"fmt"
	"image/color"
	"log"
	"strings"

	"frankplates/chart/sheet"
	"frankplates/output/internal/pdf"
)

// A page of 10 by 5 inches has 720 by 360 points.
func ExampleEncode() {
	s := &sheet.Sheet{Name: "line", Title: "One line", Lang: "en", Width: 254, Height: 127}
	s.Layer("lines", "Lines").Stroke(sheet.Pen{Color: color.NRGBA{A: 255}, Width: 0.2}, sheet.Path{{X: 10, Y: 10}, {X: 40, Y: 20}})
	file, err := pdf.Encode([]*sheet.Sheet{s})
	if err != nil {
		log.Fatal(err)
	}
	_, rest, _ := strings.Cut(string(file), "/MediaBox ")
	box, _, _ := strings.Cut(rest, "\n")
	fmt.Println(box)
	// Output: [0 0 720.00 360.00]
}
