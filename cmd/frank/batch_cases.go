package main

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"frankplates/formulas"
	"frankplates/formulas/conduit"
	"frankplates/formulas/table"
)

var quantityAliases = map[conduit.Quantity][]string{
	conduit.HydraulicRadius:  {"R", "Rh", "hydraulischer Radius", "Profilradius"},
	conduit.Velocity:         {"v", "mean velocity", "speed", "Geschwindigkeit", "Fließgeschwindigkeit"},
	conduit.Slope:            {"J", "phi", "φ", "gradient", "Gefälle", "Gefaelle"},
	conduit.Diameter:         {"d", "dia", "diam", "pipe diameter", "Durchmesser"},
	conduit.Discharge:        {"Q", "flow", "flow rate", "Abfluss", "Abfluß", "Durchfluss", "Durchfluß", "Wassermenge"},
	conduit.SideSlope:        {"Böschung", "Boeschung"},
	conduit.Size:             {"Größe", "Groesse"},
	conduit.Width:            {"bed width", "Breite", "Sohlbreite"},
	conduit.Depth:            {"water depth", "Tiefe", "Wassertiefe"},
	conduit.Mu:               {"μ"},
	conduit.Fill:             {"Füllung", "Fuellung", "Füllungsgrad"},
	conduit.Length:           {"L", "Länge", "Laenge"},
	conduit.Head:             {"head loss", "hf", "h friction", "Druckverlust", "Verlusthöhe"},
	conduit.BedSlope:         {"Sohlgefälle", "Sohlgefaelle"},
	conduit.OriginalDiameter: {"d0"},
}

var quantityLookalikes = map[conduit.Quantity][]string{
	conduit.Slope:     {"S", "So", "I", "grade", "fall", "Neigung"},
	conduit.Diameter:  {"DN", "NW", "bore", "Nennweite"},
	conduit.Discharge: {"Qmax", "Qd", "Qpeak", "Qdesign", "runoff"},
}

var caseQuantities = conduit.Quantities()

// In a file of cases a quantity's column is int(q). These follow them.
var (
	formulaColumn = len(caseQuantities)
	profileColumn = formulaColumn + 1
	bestColumn    = formulaColumn + 2
)

func caseColumns() (columns []table.Column) {
	for _, q := range caseQuantities {
		columns = append(columns, table.Column{Name: q.String(), Aliases: quantityAliases[q], Kind: q.Kind(), Lookalikes: quantityLookalikes[q]})
	}
	return append(columns,
		table.Column{Name: "formula", Aliases: []string{"Formel"}, Lookalikes: []string{"n", "ks", "kst", "Manning", "roughness", "Rauheit"}},
		table.Column{Name: "profile", Aliases: []string{"Profil"}},
		table.Column{Name: "best"})
}

// openTable opens a file, or the standard input for "-", and gives its name for messages.
func openTable(cmd *cobra.Command, path string) (source io.ReadCloser, name string, err error) {
	if path == "-" {
		return io.NopCloser(cmd.InOrStdin()), "standard input", nil
	}
	switch info, err := os.Stat(path); {
	case os.IsNotExist(err):
		return nil, "", fmt.Errorf("%s: %w", path, os.ErrNotExist)
	case err == nil && info.IsDir():
		return nil, "", fmt.Errorf("%s: this is a folder, not a file", path)
	}
	source, err = os.Open(path)
	return source, path, err
}

// rowProblem returns what a row of caseColumns states. The defaults stand in for its empty cells.
func rowProblem(row table.Row, defaults conduit.Problem) (conduit.Problem, error) {
	problem := defaults
	problem.Prefix = ""
	for _, q := range caseQuantities {
		value, given, err := row.Number(int(q))
		if err != nil {
			return problem, err
		}
		if given {
			problem.Set(q, value)
		}
	}
	if profile := row.Text(profileColumn); profile != "" {
		problem.Profile = profile
	}
	switch best := row.Text(bestColumn); strings.ToLower(best) {
	case "":
	case "yes", "y", "true", "1", "x", "ja", "wahr":
		problem.Best = true
	case "no", "n", "false", "0", "nein", "falsch":
		problem.Best = false
	default:
		return problem, fmt.Errorf("best: %.30q is neither yes nor no", best)
	}
	return problem, nil
}

// rowLaws returns the laws that a row names, or else the defaults.
func rowLaws(row table.Row, defaults []formulas.Law) ([]formulas.Law, error) {
	id := row.Text(formulaColumn)
	if id == "" {
		return defaults, nil
	}
	return formulas.Select(id)
}

// lawWarnings returns those of a row's warnings that bear on one solution: all
// but the ones about the range of another.
func lawWarnings(warnings []string, solutions []conduit.Solution, of int) []string {
	own := solutions[of].Law.Warning(solutions[of].Flow)
	return slices.DeleteFunc(slices.Clone(warnings), func(warning string) bool {
		return warning != own && slices.ContainsFunc(solutions, func(s conduit.Solution) bool { return s.Law.Warning(s.Flow) == warning })
	})
}
