package main

import (
	"fmt"
	"os"
	"strings"
)

// Eytelwein's v = 50.9 √(Rφ) gives 1.018 m/s here.
func Example() {
	var answer strings.Builder
	err := execute(strings.Fields("solve --formula eytelwein --hydraulic-radius 0.4 --slope 1‰ --json"), &answer, os.Stderr)
	fmt.Println(report(err, os.Stderr), strings.Contains(answer.String(), "1.018"))
	// Output: 0 true
}
