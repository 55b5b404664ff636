// Package chart lays Frank's geometry on paper: graduations, nets, category
// lines and rulers. Package plotters adds them to an ordinary gonum plot.
package chart

import (
	"frankplates/chart/sheet"
	"frankplates/formulas"
)

// A Quantity is something that a flow has, and that a chart can have a scale for.
type Quantity struct {
	Name  string  // as in a frame's axes
	Shown float64 // turns SI into the unit of the printed numbers
	Of    func(formulas.Flow) float64
}

// The quantities of Frank's charts. Diameter and Discharge are those of a full
// pipe. Slopes are shown in ‰ and a pipe's discharge in litres a second.
var (
	Velocity  = Quantity{"v", 1, func(f formulas.Flow) float64 { return f.Velocity }}
	Radius    = Quantity{"R", 1, func(f formulas.Flow) float64 { return f.Radius }}
	Diameter  = Quantity{"d", 1, func(f formulas.Flow) float64 { return 4 * f.Radius }}
	Slope     = Quantity{"slope", 1000, func(f formulas.Flow) float64 { return f.Slope }}
	Mf        = Quantity{"Mf", 1, formulas.Flow.Mf}
	Discharge = Quantity{"Q", 1000, formulas.Flow.PipeDischarge}
)

// A Plane is a log-log frame on which every flow has a place.
type Plane struct {
	*sheet.Frame
	quantities [2]Quantity
}

// NewPlane returns a plane with its origin at 0, given the step on paper for a
// decade of each quantity.
func NewPlane(first Quantity, firstStep sheet.Point, second Quantity, secondStep sheet.Point) Plane {
	axes := [2]sheet.Axis{{Quantity: first.Name, Log: true, Step: firstStep}, {Quantity: second.Name, Log: true, Step: secondStep}}
	return Plane{&sheet.Frame{Axes: axes}, [2]Quantity{first, second}}
}

// Place returns the point of a flow.
func (p Plane) Place(f formulas.Flow) sheet.Point {
	return p.At(p.quantities[0].Of(f), p.quantities[1].Of(f))
}

// Field returns the lines of a quantity. Where they depend on the formula, they
// are those for a constant k.
func (p Plane) Field(q Quantity, k float64) Field {
	var points [3]sheet.Point
	var values [3]float64
	for i, f := range [3]formulas.Flow{{Radius: 1, Velocity: 1}, {Radius: 10, Velocity: 1}, {Radius: 1, Velocity: 10}} {
		f.Slope = f.Velocity * f.Velocity / (k * k * f.Radius)
		points[i], values[i] = p.Place(f), q.Of(f)
	}
	field := fieldThrough(true, points, values)
	field.Shown = q.Shown
	return field
}
