package raster_test

import (
	"bytes"
	"fmt"
	"image/color"
	"image/png"
	"log"

	"frankplates/chart/sheet"
	"frankplates/output/internal/raster"
)

// A sheet of 2 by 1 inches, at 300 dpi.
func ExampleEncode() {
	s := &sheet.Sheet{Name: "line", Title: "One line", Lang: "en", Width: 50.8, Height: 25.4}
	s.Layer("lines", "Lines").Stroke(sheet.Pen{Color: color.NRGBA{A: 255}, Width: 0.2}, sheet.Path{{X: 10, Y: 10}, {X: 40, Y: 20}})
	file, err := raster.Encode(s, 300, func(float64) {})
	if err != nil {
		log.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture.Bounds().Size())
	// Output: (600,300)
}
