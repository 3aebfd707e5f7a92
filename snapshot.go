package aptc

import (
	"bytes"
	"io"
	"io/fs"
)

// snapshot keeps what a model imported, by path, so that later changes to the files do not reach it.
type snapshot map[string]*recorded

type recorded struct {
	info fs.FileInfo
	data bytes.Buffer
}

// tapped is a file whose content comes through another reader.
type tapped struct {
	io.Reader
	io.Closer
	info fs.FileInfo
}

func (t tapped) Stat() (fs.FileInfo, error) { return t.info, nil }

func (s snapshot) recording(open opener) opener {
	return func(name string) (fs.File, error) {
		file, err := open(name)
		if err != nil {
			return nil, err
		}
		info, err := file.Stat()
		if err != nil {
			_ = file.Close()
			return nil, err
		}
		if s[name] == nil {
			s[name] = &recorded{info: info}
		}
		return tapped{io.TeeReader(file, &s[name].data), file, s[name].info}, nil
	}
}

func (s snapshot) open(name string) (fs.File, error) {
	if s[name] == nil {
		return nil, fs.ErrNotExist
	}
	content := io.NopCloser(bytes.NewReader(s[name].data.Bytes()))
	return tapped{content, content, s[name].info}, nil
}
