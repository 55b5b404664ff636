package pdf

import (
	"bytes"
	"sync"

	"github.com/klauspost/compress/zlib"
)

// A deflater compresses into memory, which cannot fail. They are large, and so are used again.
type deflater struct {
	packed bytes.Buffer
	writer *zlib.Writer
}

var deflaters = sync.Pool{New: func() any {
	writer, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed)
	d := &deflater{writer: writer}
	// Room for a dense plate. What a stream leaves untouched costs nothing.
	d.packed.Grow(1 << 17)
	return d
}}

func (d *deflater) add(data []byte) { _, _ = d.writer.Write(data) }

// deflated returns, compressed, all that a function adds.
func deflated(fill func(*deflater)) []byte {
	d, _ := deflaters.Get().(*deflater)
	defer deflaters.Put(d)
	d.packed.Reset()
	d.writer.Reset(&d.packed)
	fill(d)
	_ = d.writer.Close()
	return bytes.Clone(d.packed.Bytes())
}
