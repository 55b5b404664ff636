package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"frankplates/chart/sheet"
	"frankplates/output"
	"frankplates/templates"
)

// drawingFlags are those of every command that draws.
type drawingFlags struct {
	file, paper, lang string
	dpi               int
	printing          *printingFlags
	inputs            []string // the files that the command reads, which it must not overwrite
}

func addDrawingFlags(cmd *cobra.Command, fileUsage string) *drawingFlags {
	d, flags := &drawingFlags{}, cmd.Flags()
	flags.StringVarP(&d.file, "output", "o", "", fileUsage+"; .pdf, .svg, .png, .html or .json")
	flags.StringVar(&d.paper, "paper", "A3", "A0 to A4, letter, tabloid, or a size such as 500x400mm")
	flags.StringVar(&d.lang, "lang", "en", "language of the plates: en or de")
	flags.IntVar(&d.dpi, "dpi", output.DefaultDPI, fmt.Sprintf("resolution of a PNG, %d to %d", output.LowestDPI, output.HighestDPI))
	d.printing = addPrintingFlags(flags)
	return d
}

// A builder lays out sheets on the paper of its options.
type builder func(templates.Options) ([]*sheet.Sheet, error)

// draw builds the sheets and writes them to the file of the flags.
func (d *drawingFlags) draw(cmd *cobra.Command, build builder) error {
	encoder, err := d.encoder(cmd)
	if err != nil {
		return err
	}
	paper, err := output.ParsePaper(d.paper)
	if err != nil {
		return fmt.Errorf("--paper: %w", err)
	}
	options := templates.Options{Width: paper.Width, Height: paper.Height, Lang: strings.ToLower(d.lang), Interactive: encoder.Format == output.HTML}
	if options.Lang != "en" && options.Lang != "de" {
		return fmt.Errorf("--lang: unknown language %q; use en or de", d.lang)
	}
	encoder.Progress = func(share float64) { doing(cmd, "painting: %.0f %%", 100*share) }
	doing(cmd, "laying out")
	sheets, err := build(options)
	if errors.Is(err, templates.ErrNoRoom) {
		return fmt.Errorf("%w; %s", err, largerPaper(options, build))
	} else if err != nil {
		return err
	}
	if sheets, err = d.printing.prepare(sheets); err != nil {
		return err
	}
	doing(cmd, "writing %s", d.file)
	return d.write(cmd.ErrOrStderr(), encoder, sheets)
}

func (d *drawingFlags) encoder(cmd *cobra.Command) (output.Encoder, error) {
	format, err := output.FormatOf(d.file)
	switch {
	case err != nil:
		err = fmt.Errorf("-o %w", err)
	case cmd.Flags().Changed("dpi") && format != output.PNG:
		err = fmt.Errorf("--dpi %d: only a .png file has a resolution, and the output is %s", d.dpi, d.file)
	case d.dpi < output.LowestDPI || d.dpi > output.HighestDPI:
		err = fmt.Errorf("--dpi %d: use %d to %d", d.dpi, output.LowestDPI, output.HighestDPI)
	}
	for _, name := range []string{"tile", "measured-x", "measured-y"} {
		if format == output.HTML && cmd.Flags().Changed(name) {
			err = fmt.Errorf("--%s is for a printer, and %s is a web page; leave it out, or write a .pdf", name, d.file)
		}
	}
	return output.Encoder{Format: format, DPI: d.dpi}, err
}

// write encodes every file before it writes any, so that a refusal leaves none.
func (d *drawingFlags) write(log io.Writer, encoder output.Encoder, sheets []*sheet.Sheet) error {
	files := encoder.Format.Files(d.file, sheets)
	contents := make([][]byte, len(files))
	for i, file := range files {
		err := d.protectInputs(file.Path)
		if err != nil {
			return err
		}
		if contents[i], err = encoder.Encode(file.Sheets...); errors.Is(err, output.ErrResolution) {
			return fmt.Errorf("--dpi %d: %w", d.dpi, err)
		} else if err != nil {
			return err
		}
	}
	if len(files) > 1 {
		fmt.Fprintf(log, "a .%s file holds one page, so each of the %d pages gets its own\n", encoder.Format, len(files))
	}
	for i, file := range files {
		if err := output.WriteFile(file.Path, func(w io.Writer) error { _, err := w.Write(contents[i]); return err }); err != nil {
			return err
		}
		if d.printing.tile.given && len(file.Sheets) > 1 {
			fmt.Fprintf(log, "wrote %s (%d pages)\n", file.Path, len(file.Sheets))
		} else {
			fmt.Fprintln(log, "wrote", file.Path)
		}
	}
	return nil
}

// protectInputs refuses a path that leads to one of the inputs, by whatever name or link.
func (d *drawingFlags) protectInputs(path string) error {
	// A file that cannot be examined gives nil, which is the same as no other.
	target, _ := os.Stat(path)
	for _, input := range d.inputs {
		if source, _ := os.Stat(input); os.SameFile(source, target) {
			return fmt.Errorf("-o %s would overwrite the input %s; choose another name", path, input)
		}
	}
	return nil
}

// largerPaper names the smallest paper on which the sheets can be built.
func largerPaper(options templates.Options, build builder) string {
	tooSmall := options
	for _, paper := range output.Papers() {
		if paper.Width <= tooSmall.Width && paper.Height <= tooSmall.Height {
			continue
		}
		options.Width, options.Height = paper.Width, paper.Height
		if _, err := build(options); err == nil {
			if tooSmall.Height > tooSmall.Width {
				return "--paper " + paper.Name + " will do, which lies in landscape"
			}
			return "--paper " + paper.Name + " will do"
		}
	}
	return "not even A0 will do, so draw less"
}
