package bounds_test

import (
	"fmt"

	"frankplates/formulas/internal/bounds"
)

func ExamplePositive() {
	fmt.Println(bounds.Positive("width", 16, "m"))
	fmt.Println(bounds.Positive("width", -2, "m"))
	// Output:
	// <nil>
	// the width is -2 m; it must be positive, from 1e-09 to 1e+09
}
