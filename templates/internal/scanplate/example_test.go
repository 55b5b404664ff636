package scanplate_test

import (
	"fmt"
	"image"
	"log"

	"frankplates/chart/scan"
	"frankplates/chart/sheet"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/scanplate"
	"frankplates/templates/internal/words"
)

// The scan becomes the sheet's backdrop, and keeps its proportions.
func ExampleBuild() {
	fit, err := scan.NewFit([]scan.Crossing{
		{Pixel: sheet.Pt(100, 500), Place: sheet.Pt(0, 0)},
		{Pixel: sheet.Pt(500, 500), Place: sheet.Pt(100, 0)},
		{Pixel: sheet.Pt(100, 100), Place: sheet.Pt(0, 100)},
	})
	if err != nil {
		log.Fatal(err)
	}
	blank := &scan.Scan{Width: 900, Height: 600, Picture: image.NewRGBA(image.Rect(0, 0, 900, 600)), Reduction: 1}
	s, err := scanplate.Build(page.Setup{Width: 420, Height: 297, Lang: words.English}, scanplate.Spec{Scan: blank, Fit: fit, Opacity: 1})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.2f\n", s.Backdrop.Area.Width()/s.Backdrop.Area.Height())
	// Output: 1.50
}
