// Package pdf writes sheets as PDF. It is the only user of gofpdf, which writes
// the document: its pages, fonts, layers, pictures, bookmarks and links. gofpdf can
// fill only one page at a time, so the pages are drawn side by side, each on a
// vg.Canvas of its own, and their contents are then set into its file.
package pdf

import (
	"bytes"
	"cmp"
	"fmt"
	"runtime"
	"strconv"
	"sync"
	"sync/atomic"
	"time"
	"unicode/utf16"

	"github.com/jung-kurt/gofpdf"

	"frankplates/chart/sheet"
)

// fixedDate stands in for the time of writing, so that every run gives the same bytes.
var fixedDate = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)

const k = sheet.PointsPerMM

// Encode returns a PDF with a page and a bookmark for each sheet.
func Encode(sheets []*sheet.Sheet) ([]byte, error) {
	r := resourcesFor(sheets)
	begun := sync.OnceValues(func() (*file, error) { return document(sheets, r) })
	go func() { _, _ = begun() }()
	contents, drawErr := drawPages(sheets, r, func(page int) []byte {
		// Of what gofpdf puts on a page only a picture matters, and is worth waiting for.
		if sheets[page].Backdrop != nil {
			if f, err := begun(); err == nil {
				return f.contents[page].stream()
			}
		}
		return nil
	})
	f, err := begun()
	if err = cmp.Or(err, drawErr); err != nil {
		return nil, fmt.Errorf("making the PDF: %w", err)
	}
	for i, packed := range contents {
		f.contents[i].setStream(packed)
	}
	return f.join(), nil
}

func document(sheets []*sheet.Sheet, r *resources) (*file, error) {
	size := func(s *sheet.Sheet) gofpdf.SizeType { return gofpdf.SizeType{Wd: k * s.Width, Ht: k * s.Height} }
	doc := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "pt", Size: size(sheets[0])})
	doc.SetCreationDate(fixedDate)
	doc.SetModificationDate(fixedDate)
	doc.SetCatalogSort(true)
	doc.SetCompression(false)
	doc.SetTitle(unicode(sheets[0].Title), false)
	doc.SetCreator("frank", false)
	for _, c := range r.cuts {
		doc.SetError(c.register(doc))
	}
	for _, title := range r.layers {
		doc.AddLayer(title, true)
	}
	links := map[string]int{}
	for _, s := range sheets {
		links[s.Name] = doc.AddLink()
	}
	for _, s := range sheets {
		doc.AddPageFormat("P", size(s))
		doc.SetLink(links[s.Name], 0, -1)
		doc.Bookmark(unicode(s.Title), 0, 0)
		if b := s.Backdrop; b != nil {
			name, options := "backdrop"+strconv.Itoa(doc.PageNo()), gofpdf.ImageOptions{ImageType: "JPG"}
			doc.RegisterImageOptionsReader(name, options, bytes.NewReader(b.JPEG()))
			doc.ImageOptions(name, k*b.Area.Min.X, k*(s.Height-b.Area.Max.Y), k*b.Area.Width(), k*b.Area.Height(), false, options, 0, "")
		}
		if doc.PageNo() == 1 && len(r.alphas) > 1 {
			for _, alpha := range r.alphas {
				doc.SetAlpha(float64(alpha)/opaque, "Normal")
			}
			// The page must be left opaque, as a canvas expects it.
			doc.SetAlpha(1, "Normal")
		}
		for _, link := range s.Links {
			if target, ok := links[link.To]; ok {
				doc.Link(k*link.Area.Min.X, k*(s.Height-link.Area.Max.Y), k*link.Area.Width(), k*link.Area.Height(), target)
			}
		}
	}
	var data bytes.Buffer
	if err := doc.Output(&data); err != nil {
		return nil, err
	}
	f, err := split(data.Bytes())
	if err != nil {
		return nil, err
	}
	if err := f.complete(r); err != nil {
		return nil, err
	}
	for _, page := range f.holding("<</Type /Page\n") {
		// A page's contents are the object after it.
		f.contents = append(f.contents, &f.objects[page.number])
	}
	if len(f.contents) != len(sheets) {
		return nil, errLayout
	}
	return f, nil
}

// unicode returns a text string of PDF: UTF-16 with a byte-order mark.
func unicode(text string) string { return string(words(utf16.Encode([]rune("\ufeff" + text))...)) }

// complete adds what gofpdf has no call for: the request to print at 100 %, each
// font's meaning in Unicode, and a short name for it.
func (f *file) complete(r *resources) error {
	const catalog, fontList = "/Type /Catalog\n", "/Font <<\n"
	err := f.replace(catalog+"/Pages", catalog, catalog+"/ViewerPreferences <</PrintScaling /None>>\n")
	for _, c := range r.cuts {
		mark := "<</Type /Font\n/BaseFont /" + c.name() + "\n"
		err = cmp.Or(err, f.replace(mark, "/Encoding /WinAnsiEncoding", fmt.Sprintf("/ToUnicode %d 0 R", f.addStream(c.toUnicode()))))
		if err == nil {
			err = f.replace("/ProcSet [", fontList, fmt.Sprintf("%s/T%d %d 0 R\n", fontList, c.index, f.holding(mark)[0].number))
		}
	}
	return err
}

// drawPages returns each page's compressed contents, which begin with its opening.
func drawPages(sheets []*sheet.Sheet, r *resources, opening func(page int) []byte) ([][]byte, error) {
	var group sync.WaitGroup
	var taken atomic.Int32
	contents, failures := make([][]byte, len(sheets)), make([]error, len(sheets))
	for range min(runtime.GOMAXPROCS(0), len(sheets)) {
		group.Go(func() {
			c := &canvas{resources: r, pending: make([]byte, 0, 2*flushAt)}
			for i := int(taken.Add(1)) - 1; i < len(sheets); i = int(taken.Add(1)) - 1 {
				contents[i] = deflated(func(d *deflater) { failures[i] = c.drawPage(d, opening(i), sheets[i]) })
			}
		})
	}
	group.Wait()
	return contents, cmp.Or(failures...)
}
