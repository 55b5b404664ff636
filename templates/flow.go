package templates

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"frankplates/coeff"
	"frankplates/formulas/units"
	"frankplates/templates/internal/flowplate"
	"frankplates/templates/internal/page"
	"frankplates/templates/internal/words"
)

// The names of the two systems.
const (
	uprightSystem = "R-v"
	turnedSystem  = "Mf-q"
)

// A flowDefinition is a checked flow chart, in no language yet.
type flowDefinition struct {
	flowplate.Spec
	seriesNotes []caption
}

func (f flowDefinition) spec(lang words.Lang) flowplate.Spec {
	spec := f.Spec
	spec.Series = slices.Clone(spec.Series)
	for i, note := range f.seriesNotes {
		spec.Series[i].Note = note.in(lang)
	}
	return spec
}

// checkSystem also takes the spellings that the book's symbols suggest.
func checkSystem(name string) (string, error) {
	system, err := choose("system", name, uprightSystem, turnedSystem)
	if other, otherErr := choose("", name, "d-v", "Mf-φ", "Mf-phi", "M-q"); err != nil && otherErr == nil {
		if other == "d-v" {
			return uprightSystem, nil
		}
		return turnedSystem, nil
	}
	return system, err
}

func (d *definition) checkFlow() (f flowDefinition, err error) {
	system, err := checkSystem(d.System)
	if err != nil {
		return f, err
	}
	f.Turned, f.Ruler = system == turnedSystem, d.Ruler != nil && *d.Ruler
	f.RulerIfOdd = d.Ruler == nil
	if f.SafeVelocities = d.SafeVelocities; f.SafeVelocities && f.Turned {
		return f, keyError("safe_velocities", "they need the %s system; in %s a velocity has another line for every formula", uprightSystem, turnedSystem)
	}
	if f.Conduit, err = d.checkConduit(); err != nil {
		return f, err
	}
	if err := d.checkFlowRanges(&f.Spec); err != nil {
		return f, err
	}
	f.Series, f.seriesNotes, err = d.checkLines(f.Radius)
	return f, err
}

func (d *definition) checkConduit() (c flowplate.Conduit, err error) {
	conduit, err := choose("conduit", d.Conduit, "channel", "pipe")
	if err != nil {
		return c, err
	}
	if d.Profile == "" {
		if d.Fill != nil || d.Mu != nil || d.SideSlope != 0 {
			return c, keyError("profile", "a filling or a side slope needs a profile, such as egg or trapezoid")
		}
		return flowplate.Conduit{Pipe: conduit == "pipe"}, nil
	}
	name, err := choose("profile", d.Profile, coeff.Names()...)
	if err != nil {
		return c, err
	}
	profile, err := coeff.New(name, d.SideSlope)
	if err != nil {
		return c, &badKey{"side_slope", err}
	}
	key, ratio, otherKey, other := "mu", d.Mu, "fill", d.Fill
	if profile.Vaulted() {
		key, ratio, otherKey, other = otherKey, other, key, ratio
	}
	switch {
	case other != nil && other != "best":
		return c, keyError(otherKey, "the depth of %s is given by %s", name, key)
	case ratio == nil && other == nil:
		return c, keyError(key, `say how full the %s runs, with a number such as 0.5, or ask for the best depth`, name)
	case ratio == "best" || ratio == nil:
		return flowplate.Conduit{Profile: &profile, Ratio: profile.Best()}, nil
	}
	c.Profile = &profile
	if c.Ratio, err = quantity(units.Ratio, ratio); err == nil {
		_, err = profile.At(c.Ratio)
	}
	const shallowest, deepest = 0.01, 100
	if err == nil && (c.Ratio < shallowest || c.Ratio > deepest) {
		most := deepest
		if profile.Vaulted() {
			most = 1
		}
		err = fmt.Errorf("%g cannot be drawn; use %g to %d", c.Ratio, shallowest, most)
	}
	if err != nil {
		return c, &badKey{key, err}
	}
	return c, nil
}

// sizeKeys are the ranges that can say how large the conduit is.
var sizeKeys = []string{"R", "d", "size"}

func (d *definition) checkFlowRanges(spec *flowplate.Spec) (err error) {
	size, carried := spec.Quantities()
	known := []string{"v", "R", "d", "slope", carried.Name}
	if spec.Profile != nil {
		known = append(known, "size")
	}
	if err := d.onlyRanges(known...); err != nil {
		return err
	}
	if spec.Velocity, err = d.logRange("v", units.Velocity); err != nil {
		return err
	}
	if spec.Radius, err = d.checkRadii(spec.Conduit); err != nil {
		return err
	}
	if d.Ranges["slope"] != nil {
		if spec.Slope, err = d.logRange("slope", units.Slope); err != nil {
			return err
		}
	}
	if d.Ranges[carried.Name] == nil {
		return nil
	}
	if !spec.Turned || spec.Slope[0] == 0 {
		return keyError("ranges."+carried.Name, "this range is for the %s system, together with one for slope; the others are v and %s", turnedSystem, size.Name)
	}
	spec.Carried, err = d.logRange(carried.Name, units.Discharge)
	return err
}

// checkRadii reads whichever range says how large the conduit is.
func (d *definition) checkRadii(c flowplate.Conduit) (radii [2]float64, err error) {
	size, _ := c.Quantities()
	given := slices.DeleteFunc(slices.Clone(sizeKeys), func(key string) bool { return d.Ranges[key] == nil })
	if len(given) > 1 {
		return radii, keyError("ranges."+given[1], "%s already says how large the conduit is; keep one of the two", given[0])
	}
	key := cmp.Or(append(given, size.Name)...)
	ends, err := d.logRange(key, units.Length)
	if err != nil {
		return radii, err
	}
	vaulted := c.Profile != nil && c.Profile.Vaulted()
	// Beyond these, in m, no pipe and no river begins.
	if ends[0] >= 10 && (key == "d" || vaulted) || ends[0] >= 50 && key == "R" {
		return radii, keyError("ranges."+key, `no conduit is %[1]g m or larger; a bare length is in metres, so write "%[1]gmm" for millimetres`, ends[0])
	}
	switch {
	case key == "d" && vaulted && c.Profile.Name() == coeff.Circle:
		ends = [2]float64{ends[0] / 2, ends[1] / 2}
	case key == "d" && vaulted:
		return radii, keyError("ranges.d", "the profile %s has no diameter; give a range for size, which is its %s", c.Profile.Name(), page.SizeSymbol(*c.Profile))
	case key != size.Name:
		toSize := c.SizePerRadius() / map[string]float64{"R": 1, "d": 4}[key]
		ends = page.RoundOutward(ends[0]*toSize, ends[1]*toSize)
	}
	return [2]float64{ends[0] / c.SizePerRadius(), ends[1] / c.SizePerRadius()}, nil
}

// checkDecade returns the length in mm, or 0 if the paper is to decide.
func (d *definition) checkDecade() (float64, error) {
	if d.Decade == nil {
		return 0, nil
	}
	metres, err := units.Length.ParseIn(fmt.Sprint(d.Decade), "mm")
	if err != nil {
		return 0, &badKey{"decade", err}
	}
	const shortest, longest = 8, 10000
	length := math.Round(metres*1e9) / 1e6
	if length < shortest || length > longest {
		return 0, keyError("decade", "%g mm is outside %d to %d mm", length, shortest, longest)
	}
	return length, nil
}
