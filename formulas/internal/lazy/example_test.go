package lazy_test

import (
	"fmt"

	"frankplates/formulas/internal/lazy"
)

func ExampleRegexp() {
	number := lazy.Regexp(`\d+`)
	first, second := number(), number()
	fmt.Println(first.FindString("Tafel 8"), first == second)
	// Output: 8 true
}
