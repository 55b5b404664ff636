package words_test

import (
	"fmt"

	"frankplates/templates/internal/words"
)

// A line never breaks between a number and its unit.
func ExampleBind() {
	fmt.Printf("%q\n", words.Bind("a fall of 2 mm"))
	// Output: "a fall of 2\u00a0mm"
}

func ExampleLang_Term() {
	fmt.Println(words.German.Term("canals in earth"))
	fmt.Println(words.German.Term("Bazin"))
	// Output:
	// Kanäle in Erde
	// Bazin
}
