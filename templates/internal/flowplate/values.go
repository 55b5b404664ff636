package flowplate

import (
	"slices"
	"strings"

	"frankplates/chart"
	"frankplates/chart/typeset"
	"frankplates/formulas"
	"frankplates/templates/internal/page"
)

// valueTable lists what a net's law carries at round sizes and slopes, by which a reader can check a reading.
func (pl *plate) valueTable(law formulas.Law) page.Block {
	size, carried := pl.spec.Quantities()
	perRadius, slopes := pl.spec.SizePerRadius(), []float64{1e-4, 5e-4, 1e-3, 5e-3, 1e-2}
	if bounds := pl.spec.Slope; bounds[0] > 0 {
		round, most := chart.RoundValues(bounds[0], bounds[1], 2*len(slopes)), len(slopes)
		slopes = nil
		for group := range slices.Chunk(round, len(round)/(most+1)+1) {
			slopes = append(slopes, group[0])
		}
	}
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
