package output

import (
	"io"
	"io/fs"
	"os"
)

// AddressList is the address list as the last build left it. The error is fs.ErrNotExist where there is none.
func (s *Site) AddressList() ([]byte, error) {
	info, err := os.Lstat(s.live(AddressListName))
	if os.IsNotExist(err) || err == nil && !isPlainFile(info.Mode()) {
		return nil, fs.ErrNotExist
	}
	data, err := os.ReadFile(s.live(AddressListName))
	if err != nil {
		return nil, s.cannotRead(AddressListName, err)
	}
	return data, nil
}

// WriteAddressList adds the address list, which is committed with the site. It may be called once.
func (s *Site) WriteAddressList(write func(io.Writer) error) (err error) {
	if err := s.beginWriting(); err != nil {
		return err
	}
	defer s.writing.Done()
	if s.newAddressList, err = s.stageList("addresses", AddressListName, write); err != nil {
		return s.fail(err)
	}
	return nil
}
