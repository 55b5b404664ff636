package chart_test

import (
	"fmt"

	"frankplates/chart"
	"frankplates/chart/sheet"
	"frankplates/formulas"
)

// Ruler I has half the net's decade, so four times the slope is twice the velocity.
func Example() {
	const decade = 125 // mm
	plane := chart.NewPlane(chart.Velocity, sheet.Pt(decade, 0), chart.Radius, sheet.Pt(0, decade))
	onLine := plane.Place(formulas.Flow{Radius: 0.5, Velocity: 0.8})
	offset := chart.RulerI(decade).Offset(4 * chart.IndexSlope)
	velocity, _ := plane.Values(onLine.Add(sheet.Pt(offset, 0)))
	fmt.Printf("%.1f mm to the right, v = %.2f m/s\n", offset, velocity)
	// Output: 37.6 mm to the right, v = 1.60 m/s
}
