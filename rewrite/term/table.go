package term

const (
	pageBits = 10
	pageSize = 1 << pageBits
)

// Table maps terms to values, the zero value at first. It is an array in pages: it never copies
// as it grows, and the collector has nothing to scan when V holds no pointer.
type Table[V any] struct {
	pages []*[pageSize]V
}

// Get gives the value for t.
func (m *Table[V]) Get(t ID) (value V) {
	if p := int(t >> pageBits); p < len(m.pages) && m.pages[p] != nil {
		return m.pages[p][t%pageSize]
	}
	return value
}

// Set stores the value for t.
func (m *Table[V]) Set(t ID, value V) {
	p := int(t >> pageBits)
	if p >= len(m.pages) || m.pages[p] == nil {
		m.addPage(p)
	}
	m.pages[p][t%pageSize] = value
}

func (m *Table[V]) addPage(p int) {
	for p >= len(m.pages) {
		m.pages = append(m.pages, nil)
	}
	m.pages[p] = new([pageSize]V)
}

func (m *Table[V]) at(t ID) *V {
	page := m.pages[t>>pageBits]
	if page == nil { // Go would otherwise check by reading the page's start, which misses the cache
		panic("term: no such page")
	}
	return &page[t%pageSize]
}
