package templates

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"

	"frankplates/formulas"
	"frankplates/formulas/names"
	"frankplates/formulas/root"
	"frankplates/templates/internal/words"
)

type lawDefinition struct {
	ID        string         `toml:"id"`
	Name      string         `toml:"name"`
	Mark      string         `toml:"mark"`
	K         string         `toml:"k"`
	V         string         `toml:"v"`
	Constants map[string]any `toml:"constants"`
	Material  string         `toml:"material"`

	// optional is set where other lines have replaced the template's own.
	optional bool
}

var lawID = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_-]*$`)

// check compiles a user's law, and tries it over the chart's radii.
func (l lawDefinition) check(key string, radii [2]float64) (formulas.Law, error) {
	if !lawID.MatchString(l.ID) || len(l.ID) > 40 {
		return formulas.Law{}, keyError(key+".id", `a law needs an id of letters, digits and hyphens, as in id = "my-law"`)
	}
	if family, err := formulas.FamilyOf(l.ID + ":"); err == nil {
		return formulas.Law{}, keyError(key+".id", "%q already names the formula %s; choose another id", l.ID, family.ID)
	}
	for _, text := range []struct {
		key   string
		value *string
	}{{"name", &l.Name}, {"mark", &l.Mark}, {"material", &l.Material}, {"k", new(l.K)}, {"v", new(l.V)}} {
		c := caption{English: *text.value}
		if err := c.check(); err != nil {
			return formulas.Law{}, &badKey{key + "." + text.key, err}
		}
		*text.value = c.in(words.English)
	}
	if l.Mark = cmp.Or(l.Mark, l.ID); len([]rune(l.Mark)) > longestMark {
		return formulas.Law{}, keyError(key+".mark", "the lines need a mark of at most %d characters", longestMark)
	}
	constants, err := l.numbers(key)
	if err != nil {
		return formulas.Law{}, err
	}
	law, err := formulas.Custom{ID: l.ID, Name: l.Name, Mark: l.Mark, K: l.K, V: l.V, Constants: constants, Material: l.Material}.Law()
	if bad, ok := errors.AsType[*formulas.CustomError](err); ok {
		return law, &badKey{key + "." + bad.Key, err}
	}
	for _, x := range root.Grid(math.Log(radii[0]), math.Log(radii[1]), 60) {
		for _, slope := range []float64{1e-3, 1e-5, 1e-4, 1e-2, 1e-1} {
			if law.Undefined(math.Exp(x), slope) {
				side, _, _ := strings.Cut(law.Family.Equation, " ")
				return law, keyError(key+"."+side, "it gives NaN or an infinity at R = %.3g m and a slope of %g ‰, within the chart's ranges", math.Exp(x), 1000*slope)
			}
		}
	}
	return law, nil
}

// numbers returns the constants. They take no units, since nothing says what each one measures.
func (l lawDefinition) numbers(key string) (map[string]float64, error) {
	constants := map[string]float64{}
	for _, name := range slices.Sorted(maps.Keys(l.Constants)) {
		switch value := l.Constants[name].(type) {
		case float64:
			constants[name] = value
		case int64:
			constants[name] = float64(value)
		default:
			return nil, keyError(key+".constants."+name, "a constant is a number in SI, without quotes or a unit, as 0.002 for 2 mm")
		}
	}
	return constants, nil
}

func (d *definition) checkLaws(radii [2]float64) (map[string]formulas.Law, error) {
	if len(d.Laws) > mostOwnLaws {
		return nil, keyError("laws", "there are %d; the limit is %d", len(d.Laws), mostOwnLaws)
	}
	own := map[string]formulas.Law{}
	for i, definition := range d.Laws {
		key := fmt.Sprintf("laws[%d]", i+1)
		law, err := definition.check(key, radii)
		if err != nil {
			return nil, err
		}
		if _, taken := own[names.Fold(law.ID)]; taken {
			return nil, keyError(key+".id", "two laws have the id %q", law.ID)
		}
		own[names.Fold(law.ID)] = law
	}
	return own, nil
}
