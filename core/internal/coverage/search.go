package coverage

import "slices"

// columns is a list of shapes. Rows share their tails.
type columns struct {
	first *shape
	rest  *columns
}

// A row is what is left to match of one case.
type row struct {
	columns *columns
	tests   int // how many of the columns are not wildcards
	index   int // of the case
	guarded bool
}

// with replaces a row's first column with the given ones.
func (r row) with(shapes ...*shape) row {
	if r.columns.first != nil {
		r.tests--
	}
	r.columns = r.columns.rest
	for _, s := range slices.Backward(shapes) {
		r.columns = &columns{s, r.columns}
		if s != nil {
			r.tests++
		}
	}
	return r
}

type search struct {
	reached []bool // by case
	budget  int
}

// explore marks the cases that some value reaches. If some value reaches none
// for certain, it returns one, as a list of shapes whose missing tail is all wildcards.
func (s *search) explore(rows []row) (example *columns, missing bool) {
	for ; len(rows) > 0 && rows[0].tests == 0; rows = rows[1:] {
		if s.reached[rows[0].index] = true; !rows[0].guarded {
			return nil, false
		}
	}
	if len(rows) == 0 {
		return nil, true
	}
	if s.budget < 0 {
		return nil, false
	}
	split := s.split(rows)
	for _, h := range split.heads {
		if found, ok := s.explore(s.specialize(split, h)); ok && !missing {
			example, missing = rebuild(h, found), true
		}
	}
	var other *shape
	if len(split.heads) > 0 {
		var incomplete bool
		if other, incomplete = missingHead(split.heads[0], func(h head) bool { return split.byHead[h] != nil }); !incomplete {
			return example, missing
		}
	}
	if found, ok := s.explore(s.specialize(split, head{})); ok {
		return &columns{other, found}, true
	}
	return example, missing
}

// A division sorts rows by the head in their first column, keeping their order.
type division struct {
	rows      []row // without alternatives in that column
	heads     []head
	byHead    map[head][]int // indices in rows
	wildcards []int
}

func (s *search) split(rows []row) *division {
	d := &division{byHead: map[head][]int{}}
	var add func(r row)
	add = func(r row) {
		s.budget--
		first := r.columns.first
		switch {
		case first == nil:
			d.wildcards = append(d.wildcards, len(d.rows))
		case first.alternatives != nil:
			for _, alternative := range first.alternatives {
				add(r.with(alternative))
			}
			return
		default:
			if d.byHead[first.head] == nil {
				d.heads = append(d.heads, first.head)
			}
			d.byHead[first.head] = append(d.byHead[first.head], len(d.rows))
		}
		d.rows = append(d.rows, r)
	}
	for _, r := range rows {
		add(r)
	}
	return d
}

// specialize returns the rows for values with a head, up to the first that takes
// them all. No pattern has the zero head, which so stands for all the others.
func (s *search) specialize(d *division, h head) []row {
	var rows []row
	own, wildcards := d.byHead[h], d.wildcards
	for len(own)+len(wildcards) > 0 && s.budget >= 0 {
		s.budget -= 1 + h.arity
		var next row
		if len(wildcards) == 0 || len(own) > 0 && own[0] < wildcards[0] {
			next, own = d.rows[own[0]], own[1:]
			next = next.with(next.columns.first.parts...)
		} else {
			next, wildcards = d.rows[wildcards[0]].with(make([]*shape, h.arity)...), wildcards[1:]
		}
		if rows = append(rows, next); next.tests == 0 && !next.guarded {
			break
		}
	}
	return rows
}

// rebuild puts the first columns of an example back under their head.
func rebuild(h head, example *columns) *columns {
	whole := &shape{head: h, parts: make([]*shape, h.arity)}
	for i := 0; i < h.arity && example != nil; i++ {
		whole.parts[i], example = example.first, example.rest
	}
	return &columns{whole, example}
}
