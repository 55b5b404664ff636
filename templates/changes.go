package templates

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"frankplates/coeff"
	"frankplates/formulas/names"
	"frankplates/templates/internal/flowplate"
	"frankplates/templates/internal/words"
)

// Changes alter a plate without a template of one's own. Each is spelt as
// in a template, and an empty one changes nothing.
type Changes struct {
	Formulas []string // replace the lines
	Net      bool     // draws the whole net of the one formula
	System   string
	Decade   string
	Ruler    *bool
	Title    string
	Ranges   map[string][2]string

	SafeVelocities *bool

	Profile, Fill, Mu string
	Best              bool // the profile's best depth
	SideSlope         float64

	Reference, MatchAt, Slope string // of a comparison
}

// A ChangeError says which change cannot be made.
type ChangeError struct {
	// Change is "formula", "net", "system", "decade", "ruler", "title", "range",
	// "profile", "fill", "mu", "side-slope", "safe-velocities", "reference", "match-at" or "slope".
	Change string
	Err    error
}

func (e *ChangeError) Error() string { return e.Change + ": " + e.Err.Error() }

// Unwrap returns the cause.
func (e *ChangeError) Unwrap() error { return e.Err }

// With returns the plate with changes. A built-in plate whose content changes
// loses its notes, and is numbered as "after" Frank's. Any error is a *ChangeError.
func (p *Plate) With(c Changes) (*Plate, error) {
	next := *p
	err := next.change(c)
	if err == nil {
		err = next.check()
	}
	if err == nil {
		err = next.checkSlopesAreUsed(c)
	}
	if bad, ok := errors.AsType[*badKey](err); ok {
		return nil, bad.asChange()
	}
	return &next, err
}

// checkSlopesAreUsed refuses a new range of slopes that would change nothing.
func (p *Plate) checkSlopesAreUsed(c Changes) error {
	isNet := func(s flowplate.Series) bool { return s.Draw == flowplate.Net }
	for name := range c.Ranges {
		if names.Fold(name) == "slope" && p.Kind == "flow" && p.flow.Carried[0] == 0 && (p.flow.Turned || !slices.ContainsFunc(p.flow.Series, isNet)) {
			return keyError("ranges.slope", "it bounds a whole net in the %s system, or with a range for Mf or Q a field in %s, and this chart has neither", uprightSystem, turnedSystem)
		}
	}
	return nil
}

func (e *badKey) asChange() *ChangeError {
	switch table, name, _ := strings.Cut(e.key, "."); {
	case table == "ranges" && name != "":
		return &ChangeError{"range", fmt.Errorf("%s: %w", name, e.cause)}
	case table == "ranges" || strings.HasPrefix(table, "laws"):
		return &ChangeError{"range", e.cause}
	case name == "draw":
		return &ChangeError{"net", e.cause}
	case strings.HasPrefix(table, "lines"):
		return &ChangeError{"formula", e.cause}
	}
	return &ChangeError{strings.ReplaceAll(e.key, "_", "-"), e.cause}
}

func (p *Plate) change(c Changes) error {
	if c.Title != "" {
		p.Title = caption{English: c.Title}
	}
	if c.Decade != "" {
		p.Decade = c.Decade
	}
	if c.Ruler != nil {
		p.Ruler = new(*c.Ruler)
	}
	if c.SafeVelocities != nil {
		p.SafeVelocities = *c.SafeVelocities
	}
	if p.served != nil {
		return p.changeServed(c)
	}
	before := p.flow.Turned
	p.System = cmp.Or(c.System, p.System)
	system, _ := checkSystem(p.System)
	turns := (system == turnedSystem) != before
	if c.Formulas != nil {
		p.replaceLines(c.Formulas)
	}
	if c.Net {
		p.Lines = slices.Clone(p.Lines)
		for i := range p.Lines {
			p.Lines[i].Draw = "net"
		}
	}
	if c.Profile != "" {
		p.Profile, p.Fill, p.Mu, p.SideSlope = c.Profile, nil, nil, 0
	}
	if c.Fill != "" {
		p.Fill = c.Fill
	}
	if c.Mu != "" {
		p.Mu = c.Mu
	}
	if c.Best {
		p.Fill, p.Mu = nil, "best"
	}
	if c.MatchAt != "" {
		p.MatchAt = c.MatchAt
	}
	if c.Slope != "" {
		p.Slope = c.Slope
	}
	p.Reference, p.ownRanges = cmp.Or(c.Reference, p.Reference), p.ownRanges || c.Ranges != nil
	p.SideSlope = cmp.Or(c.SideSlope, p.SideSlope)
	if profile, err := names.Match("", c.Profile, coeff.Names()); err == nil && p.builtIn && p.Kind == "flow" && !coeff.HasBanks(profile) && profile != coeff.Box {
		// The ranges of rivers would leave a sewer a corner of the chart.
		p.changeRanges(map[string][2]string{"size": {"0.1", "2"}, "v": {"0.2", "5"}}, false)
	}
	p.changeRanges(c.Ranges, turns || c.Profile != "")
	if p.Kind != "flow" && c.Profile != "" {
		return keyError("profile", "only a flow chart, such as VIII, can be drawn for a profile")
	}
	if p.builtIn && (turns || c.Formulas != nil || c.Net || c.Profile != "" || c.Ranges != nil) {
		p.Notes, p.Subtitle, p.builtIn = nil, caption{}, false
		if p.Number != (caption{}) && !strings.HasSuffix(p.name, turnedSystem) {
			p.Number = said("after", p.Number)
		}
		if c.Title == "" && (c.Net || c.Profile != "" || c.Formulas != nil && len(p.name) == 1) {
			p.Title = said("design-chart")
		}
	}
	return nil
}

// said returns one of the program's captions in both languages.
func said(key string, values ...caption) caption {
	return caption{words.English.Say(key, inLang(values, words.English)...), words.German.Say(key, inLang(values, words.German)...)}
}

func (p *Plate) replaceLines(ids []string) {
	p.Lines, p.Laws = []lineDefinition{{Formulas: ids}}, slices.Clone(p.Laws)
	for i := range p.Laws {
		p.Laws[i].optional = true
	}
}

// changeRanges lays new ranges over the old. A field of the Mf–q system goes when its axes do.
func (p *Plate) changeRanges(ranges map[string][2]string, otherAxes bool) {
	p.Ranges = maps.Clone(p.Ranges)
	if otherAxes && (p.Ranges["Mf"] != nil || p.Ranges["Q"] != nil) {
		maps.DeleteFunc(p.Ranges, func(key string, _ []any) bool { return key == "Mf" || key == "Q" || key == "slope" })
	}
	spelt := map[string][]any{}
	for name, ends := range ranges {
		if known, err := names.Match("", name, append([]string{"v", "slope", "Mf", "Q"}, sizeKeys...)); err == nil {
			name = known
		}
		if spelt[name] = []any{ends[0], ends[1]}; slices.Contains(sizeKeys, name) {
			maps.DeleteFunc(p.Ranges, func(key string, _ []any) bool { return slices.Contains(sizeKeys, key) })
		}
	}
	maps.Copy(p.Ranges, spelt)
}

// changeServed turns a sheet of rulers, or a film, into that of the other system.
func (p *Plate) changeServed(c Changes) error {
	for key, given := range map[string]bool{"lines": c.Formulas != nil, "net": c.Net, "ranges": c.Ranges != nil, "profile": c.Profile+c.Fill+c.Mu != ""} {
		if given {
			return keyError(key, "change a flow chart, and ask for its own rulers or film")
		}
	}
	system, err := checkSystem(c.System)
	if err != nil || c.System == "" || (system == turnedSystem) == p.served[0].flow.Turned {
		return err
	}
	name := map[string]string{"rulers": "ruler", "film": "film"}[p.Kind]
	if system == turnedSystem {
		name += "-" + turnedSystem
	}
	other, err := Load(name)
	if err == nil {
		other.Decade = p.Decade
		*p = *other
	}
	return err
}
