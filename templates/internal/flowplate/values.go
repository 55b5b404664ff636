package flowplate

import (
	"slices"
	"strings"

	"frankplates/chart"
	"frankplates/chart/typeset"
	"frankplates/formulas"
	"frankplates/templates/internal/page"
)

// checkSlopes returns up to five round slopes within the bounds of a net, if it has any.
func checkSlopes(bounds [2]float64) (slopes []float64) {
	const most = 5
	if bounds[0] == 0 {
		return []float64{1e-4, 5e-4, 1e-3, 5e-3, 1e-2}
	}
	round := chart.RoundValues(bounds[0], bounds[1], 2*most)
	if len(round) <= most {
		return round
	}
	for i := 0; i < len(round); i += 2 {
		slopes = append(slopes, round[i])
	}
	return slopes
}

// valueTable lists what a net's law carries at round sizes and slopes, by which a reader can check a reading.
func (pl *plate) valueTable(law formulas.Law) page.Block {
	size, carried := pl.spec.Quantities()
	perRadius, slopes := pl.spec.SizePerRadius(), checkSlopes(pl.spec.Slope)
	table := typeset.Table{Head: []string{"`" + pl.spec.symbol(size) + "` in m"}, Align: "l" + strings.Repeat("r", len(slopes)), Ruled: true}
	for _, slope := range slopes {
		table.Head = append(table.Head, perMille(pl.Page, slope)+" ‰")
	}
	for _, value := range slices.Backward(chart.RoundValues(pl.spec.Radius[0]*perRadius, pl.spec.Radius[1]*perRadius, 14)) {
		row := []string{pl.Text.Number(value, 6)}
		for _, slope := range slopes {
			flow, cell := formulas.Flow{Radius: value / perRadius, Velocity: law.Velocity(value/perRadius, slope), Slope: slope}, "–"
			if flow.Velocity > 0 && law.Holds(flow) {
				cell = pl.Text.Number(carried.Of(flow)*carried.Shown, 3)
			}
			row = append(row, cell)
		}
		table.Rows = append(table.Rows, row)
	}
	return page.Section(pl.Say("check-values"), page.Note(pl.spec.title(pl.Page, carried)),
		func(s typeset.Style, width float64) typeset.Box { return s.Table(width, table) })
}
