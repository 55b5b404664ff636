//go:build unix

package main

import (
	"fmt"
	"time"
)

// One run that the machine held up does not move the result.
func Example() {
	times := []time.Duration{31 * time.Millisecond, 900 * time.Millisecond, 28 * time.Millisecond}
	fmt.Println(median(times), "s")
	// Output: 0.031 s
}
