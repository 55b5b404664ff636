package svg_test

import (
	"encoding/xml"
	"fmt"
	"image/color"
	"log"

	"frankplates/chart/sheet"
	"frankplates/output/internal/svg"
)

func ExampleEncode() {
	s := &sheet.Sheet{Name: "line", Title: "One line", Lang: "en", Width: 297, Height: 210}
	s.Layer("lines", "Lines").Stroke(sheet.Pen{Color: color.NRGBA{A: 255}, Width: 0.2}, sheet.Path{{X: 10, Y: 10}, {X: 40, Y: 20}})
	var root struct {
		Width   string `xml:"width,attr"`
		ViewBox string `xml:"viewBox,attr"`
	}
	if err := xml.Unmarshal(svg.Encode(s), &root); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s wide, showing %s\n", root.Width, root.ViewBox)
	// Output: 297mm wide, showing 0 0 297 210
}
