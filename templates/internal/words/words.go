// Package words holds the captions of the plates in English and German.
package words

import (
	"embed"
	"fmt"
	"maps"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"
)

//go:embed captions.toml
var captionsFile []byte

//go:embed captions-*.toml
var companionFiles embed.FS

//go:embed german.toml
var germanFile []byte

var (
	// captions has the English and the German text for each key.
	captions = sync.OnceValue(func() map[string][2]string { return decode[[2]string](captionsFile) })
	// companionCaptions are those of the companion sources' plates, which most runs never read.
	companionCaptions = sync.OnceValue(func() map[string][2]string {
		all := map[string][2]string{}
		// Embedded files cannot fail to be read.
		files, _ := companionFiles.ReadDir(".")
		for _, file := range files {
			text, _ := companionFiles.ReadFile(file.Name())
			maps.Copy(all, decode[[2]string](text))
		}
		return all
	})
	// german has Frank's term for each English term of the formula catalogue.
	german = sync.OnceValue(func() map[string]string { return decode[string](germanFile) })
)

func decode[T any](file []byte) map[string]T {
	var table map[string]T
	if err := toml.Unmarshal(file, &table); err != nil {
		panic(fmt.Sprintf("the built-in captions are damaged: %v", err))
	}
	return table
}

// Prepare starts reading the captions, so that they are ready when a plate is drawn.
var Prepare = sync.OnceFunc(func() { go captions() })

// A Lang is the language of a plate.
type Lang string

// The languages.
const (
	English Lang = "en"
	German  Lang = "de"
)

// Say returns a caption with its {1}, {2} … filled in. A key is a constant of
// the program, so an unknown one is a bug.
func (l Lang) Say(key string, values ...string) string {
	both, ok := captions()[key]
	if !ok {
		both, ok = companionCaptions()[key]
	}
	if !ok {
		panic("no caption " + key)
	}
	text := both[0]
	if l == German {
		text = both[1]
	}
	for i, value := range values {
		text = strings.ReplaceAll(text, "{"+string(rune('1'+i))+"}", value)
	}
	return Bind(text)
}

// Bind keeps a unit with its number, and a plate's name in one piece.
func Bind(text string) string { return unitSpaces.Replace(text) }

var unitSpaces = strings.NewReplacer(" ‰", "\u00a0‰", " %", "\u00a0%", " mm", "\u00a0mm", " m/s", "\u00a0m/s", "Tafel ", "Tafel\u00a0", "Tafeln ", "Tafeln\u00a0",
	"Tabelle ", "Tabelle\u00a0", "` = ", "`\u00a0=\u00a0")

// Term translates a name or a wall material of the formula catalogue. What has
// no translation, such as an author's name, stays as it is.
func (l Lang) Term(english string) string {
	if l == German {
		if term, ok := german()[english]; ok {
			return term
		}
	}
	return english
}
