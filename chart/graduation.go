package chart

import "math"

// A Weight is how strongly a mark is drawn.
type Weight int

// The three weights of a graduation.
const (
	Light Weight = iota
	Medium
	Heavy
)

// A Mark is one stroke of a graduation.
type Mark struct {
	Value    float64
	Weight   Weight
	Numbered bool
}

// A Graduation divides a scale in steps of 1, 2 or 5, as finely as the paper
// allows. On a log scale the step changes at 2 and at 5, as on a slide rule.
type Graduation struct {
	Log       bool
	Length    float64 // mm for one decade, or for one unit of a linear scale
	Gap       float64 // the least distance between marks in mm; 1 if 0
	NumberGap float64 // the least distance between numbers in mm; 6 if 0
}

// heavyGap is the least distance between heavy marks, in mm.
const heavyGap = 18

// A step is an index into the series … 0.5, 1, 2, 5, 10 …, with 0 for 1.
type step int

func (s step) size() float64 {
	power := math.Floor(float64(s) / 3)
	return [...]float64{1, 2, 5}[int(s)-3*int(power)] * math.Pow10(int(power))
}

func multiple(value, of float64) bool { return math.Abs(value/of-math.Round(value/of)) < 1e-6 }

// grouped returns the step by which the eye counts marks of s: ones in fives,
// twos and fives in tens.
func (s step) grouped() step {
	if (s%3+3)%3 == 2 {
		return s + 1
	}
	return s + 2
}

// coarser returns the first step from s on that is a multiple of s and leaves a gap.
func (s step) coarser(gap float64, room func(size float64) float64) step {
	next := s
	for room(next.size()) < gap || !multiple(next.size(), s.size()) {
		next++
	}
	return next
}

// stepFor returns the finest step that leaves a gap, searching up from a size that does not.
func stepFor(gap, tooFine float64, room func(size float64) float64) step {
	s := step(3 * math.Floor(math.Log10(tooFine)))
	for room(s.size()) < gap {
		s++
	}
	return s
}

// divide returns the marks from low to high, both included, for a stretch over
// which one step holds. room gives the least distance that a step leaves there.
func (g Graduation) divide(low, high float64, room func(size float64) float64) []Mark {
	light := stepFor(g.Gap, g.Gap/g.Length/10, room)
	medium := light.grouped()
	heavy := medium.grouped()
	if g.Log {
		heavy = heavy.coarser(heavyGap, room)
	} else if room(heavy.size()) < heavyGap/2 {
		heavy = heavy.grouped()
	}
	numbered := light.coarser(g.NumberGap, room)
	if numbered > light && !g.Log {
		numbered = medium.coarser(g.NumberGap, room)
	}
	size, mediumSize, heavySize, numberedSize := light.size(), medium.size(), heavy.size(), numbered.size()
	marks := make([]Mark, 0, int((high-low)/size)+2)
	for i := math.Ceil(low/size - 1e-6); i <= high/size+1e-6; i++ {
		mark := Mark{Value: i * size}
		mark.Numbered = multiple(mark.Value, numberedSize)
		if multiple(mark.Value, heavySize) {
			mark.Weight = Heavy
		} else if multiple(mark.Value, mediumSize) || mark.Numbered && numbered > light {
			mark.Weight = Medium
		}
		marks = append(marks, mark)
	}
	return marks
}

// decade returns the marks from 1 up to, but without, 10.
func (g Graduation) decade() []Mark {
	apart := func(a, b, gap float64) bool { return g.Length*math.Log10(b/a) >= gap }
	marks := append(make([]Mark, 0, 1+int(min(0.7*g.Length/g.Gap, 1000))), Mark{1, Heavy, true})
	if !apart(1, 2, g.Gap) {
		return marks
	}
	for _, stretch := range [...][2]float64{{1, 2}, {2, 5}, {5, 10}} {
		low, high := stretch[0], stretch[1]
		if low > 1 {
			start := Mark{low, Medium, apart(1, 2, g.NumberGap)}
			if apart(1, 2, 1.3*heavyGap) {
				start.Weight = Heavy
			}
			marks = append(marks, start)
		}
		within := g.divide(low, high, func(size float64) float64 {
			if size > 1 {
				return math.Inf(1)
			}
			return g.Length * math.Log10(high/(high-size))
		})
		lastUnit := g.Length * math.Log10(high/(high-1))
		for _, mark := range within {
			if mark.Value < low+1e-9 || mark.Value > high-1e-9 {
				continue
			}
			// Where not every whole number has room, these are the ones to keep.
			whole := multiple(mark.Value, 1)
			if whole && lastUnit < g.NumberGap {
				n := math.Round(mark.Value)
				mark.Numbered = n == 3 && apart(2, 3, g.NumberGap) || (n == 6 || n == 8) && apart(5, 6, g.NumberGap) ||
					n == 7 && !apart(5, 6, g.NumberGap) && apart(5, 7, g.NumberGap)
			}
			if lastUnit < g.Gap {
				continue
			}
			if whole && lastUnit < heavyGap {
				if mark.Weight = Light; mark.Numbered || apart(high-0.5, high, g.Gap) {
					mark.Weight = Medium
				}
			}
			marks = append(marks, mark)
		}
	}
	return marks
}

// Marks returns the marks from low to high, in order.
func (g Graduation) Marks(low, high float64) []Mark {
	if !(g.Length > 0 && high > low) || math.IsInf(g.Length*(high-low), 0) || g.Log && low <= 0 {
		return nil
	}
	if g.Gap <= 0 {
		g.Gap = 1
	}
	if g.NumberGap <= 0 {
		g.NumberGap = 6
	}
	if !g.Log {
		return g.divide(low, high, func(size float64) float64 { return size * g.Length })
	}
	decade := g.decade()
	marks := make([]Mark, 0, int(float64(len(decade))*(math.Log10(high)-math.Log10(low)+0.25)))
	numberEvery := int(math.Ceil(g.NumberGap / g.Length))
	for power := int(math.Floor(math.Log10(low))); power <= int(math.Ceil(math.Log10(high))); power++ {
		for _, mark := range decade {
			mark.Value *= math.Pow10(power)
			mark.Numbered = mark.Numbered && power%numberEvery == 0
			if mark.Value >= low*(1-1e-7) && mark.Value <= high*(1+1e-7) {
				marks = append(marks, mark)
			}
		}
	}
	return marks
}

// numberDigits is enough for any mark, and hides the rounding of its value.
const numberDigits = 8

// RoundValues returns up to a count of round values within a range, as many as there can be.
func RoundValues(low, high float64, most int) []float64 {
	var values []float64
	for length := 1.0; length < 1000; length *= 1.3 {
		marks := Graduation{Log: true, Length: length}.Marks(low, high)
		if len(marks) > most {
			break
		}
		values = values[:0]
		for _, mark := range marks {
			values = append(values, mark.Value)
		}
	}
	return values
}
