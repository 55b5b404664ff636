package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"frankplates/formulas"
	"frankplates/formulas/conduit"
)

var quantityUsage = map[conduit.Quantity]string{
	conduit.HydraulicRadius:  "R: wetted area divided by wetted perimeter",
	conduit.Velocity:         "mean velocity",
	conduit.Slope:            "as 1.5‰, 1.5permille, 0.15%, 1:667 or 0.0015",
	conduit.Mf:               "discharge times the profile's form coefficient",
	conduit.Diameter:         "of a full pipe, or of the profile circle",
	conduit.Discharge:        "in m³/s, or as 250l/s; of a full pipe unless a profile is given",
	conduit.SideSlope:        sideSlopeUsage,
	conduit.Size:             "the profile's bed width, radius or short half-axis",
	conduit.Width:            "bed width, 0 for a triangle; or the clear width of a closed profile",
	conduit.Depth:            "of the water",
	conduit.Mu:               "depth divided by size, for trapezoid, box and round-bottom",
	conduit.Fill:             "depth divided by height, for a closed profile",
	conduit.LeastDischarge:   "a sewer's least flow; --discharge is then its greatest, at --fill or else with no reserve",
	conduit.LeastVelocity:    "the velocity that the least flow must have",
	conduit.Length:           "of the reach; gives the head that is lost",
	conduit.Head:             "lost over --length, in place of --slope",
	conduit.BedSlope:         "of a culvert of some --length; gives how far the water backs up",
	conduit.OriginalDiameter: "of an old pipe; gives the thickness of its crust",
}

// problemFlags state a problem.
type problemFlags struct {
	formulas   []string
	profile    string
	best       bool
	quantities []*quantityFlag
}

func addProblemFlags(flags *pflag.FlagSet) *problemFlags {
	p := &problemFlags{}
	flags.StringArrayVar(&p.formulas, "formula", nil, "a `formula` from frank formulas; repeat for more; a bare family gives all its classes")
	flags.StringVar(&p.profile, "profile", "", "a profile from frank profile --help")
	flags.BoolVar(&p.best, "best", false, "the depth at which the profile carries most for its area")
	for _, q := range conduit.Quantities() {
		p.quantities = append(p.quantities, addQuantity(flags, q.String(), q.Kind(), quantityUsage[q]))
	}
	return p
}

func (p *problemFlags) problem() conduit.Problem {
	problem := conduit.Problem{Profile: p.profile, Best: p.best, Prefix: "--"}
	for i, q := range conduit.Quantities() {
		if p.quantities[i].given {
			problem.Set(q, p.quantities[i].value)
		}
	}
	return problem
}

// selectLaws looks up the values of --formula, without repeats.
func selectLaws(ids []string) ([]formulas.Law, error) {
	var laws []formulas.Law
	for _, id := range ids {
		selected, err := formulas.Select(id)
		if err != nil {
			return nil, fmt.Errorf("--formula: %w", err)
		}
		for _, law := range selected {
			if !slices.ContainsFunc(laws, func(known formulas.Law) bool { return known.ID == law.ID }) {
				laws = append(laws, law)
			}
		}
	}
	return laws, nil
}

func solveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve",
		Short: "Read the chart exactly, or size a conduit",
		Long: `Read the chart exactly, or size a conduit.

Without a profile, give any two of --hydraulic-radius, --velocity, --slope and --mf,
or for a full pipe two of --diameter, --velocity, --slope and --discharge.

With a profile, give any three of its size, its depth, --slope, --velocity and
--discharge. The side slope is horizontal per vertical. Near the crown of a closed
profile a flow can have two depths, and both are given.

With -o each solution is drawn: the plate with the ruler in place, the section, and the steps.
With --batch each row of a CSV file is one problem, and the flags fill its empty cells.`,
		Example: `  frank solve --formula hagen --mf 2.23 --slope 1.5‰ -o reading.pdf
  frank solve --formula darcy --formula weisbach --discharge 250l/s --slope 7.5permille
  frank solve --formula kutter:0.025 --profile trapezoid --side-slope 1.5 --depth 0.9 --slope 0.8‰ --discharge 5
  frank solve --formula kutter:0.0125 --profile egg --width 0.6 --fill 2/3 --slope 1:250 --json`,
		Args: cobra.NoArgs,
	}
	cmd.Flags().SortFlags = false
	givens := addProblemFlags(cmd.Flags())
	asJSON := cmd.Flags().Bool("json", false, "print JSON")
	batchFile := cmd.Flags().String("batch", "", "solve each row of a CSV `file` (- for standard input), whose columns are named as these flags are")
	drawing := addDrawingFlags(cmd, "draw the reading into this file, or with --batch write the rows to a .csv file")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		laws, err := selectLaws(givens.formulas)
		if err != nil {
			return err
		}
		if cmd.Flags().Changed("batch") {
			return runBatch(cmd, *batchFile, givens, laws, drawing.file, *asJSON)
		}
		problem := givens.problem()
		solutions, warnings, err := solveAll(problem, laws)
		if err != nil {
			return err
		}
		if drawing.file != "" {
			if err := drawing.draw(cmd, readings(problem, solutions)); err != nil {
				return err
			}
		}
		return printSolutions(cmd, problem, solutions, warnings, *asJSON)
	}
	return cmd
}

// unitWarning catches a size in mm that was typed without its unit.
func unitWarning(s conduit.Solution) string {
	const largestPipe, largestRadius = 20, 50 // m; larger than any tunnel, and than any river
	if s.Diameter > largestPipe || s.Radius > largestRadius {
		return "this conduit is larger than any real one; a bare length is in metres, so write 800mm for millimetres"
	}
	return ""
}

// solveAll fails only if the problem is ill posed, or no law solves it.
func solveAll(problem conduit.Problem, laws []formulas.Law) (solutions []conduit.Solution, warnings []string, err error) {
	if len(laws) == 0 {
		return nil, nil, fmt.Errorf("add %sformula, such as kutter:0.013 or darcy:I; frank formulas lists them", problem.Prefix)
	}
	var failures []error
	for _, law := range laws {
		found, err := problem.Solve(law)
		if errors.Is(err, formulas.ErrNoSolution) {
			failures, warnings = append(failures, err), append(warnings, err.Error())
		} else if err != nil {
			return nil, nil, err
		}
		for _, s := range found {
			for _, warning := range []string{law.Warning(s.Flow), unitWarning(s)} {
				if warning != "" && !slices.Contains(warnings, warning) {
					warnings = append(warnings, warning)
				}
			}
		}
		solutions = append(solutions, found...)
	}
	if solutions == nil {
		return nil, nil, errors.Join(failures...)
	}
	return solutions, warnings, nil
}
