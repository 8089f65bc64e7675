package render

import (
	"html/template"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/view"
)

// frame is the header and footer that all pages of one section and depth share.
type frame struct {
	header, footer template.HTML
	key            output.Key // of these, the settings and the theme
}

type frameID struct {
	at      linker
	section string
}

func (s *site) page(spec pageSpec, at linker) (view.Page, error) {
	frame, err := s.frame(at, spec.section)
	return view.Page{Site: s.info, Root: at.root, Title: spec.title, Meta: s.meta(spec), Header: frame.header, Footer: frame.footer}, err
}

func (s *site) frame(at linker, section string) (frame, error) {
	id := frameID{at, section}
	if made, found := s.frames.Load(id); found {
		return made.(frame), nil
	}
	menu, footerMenu := s.menus()
	v := view.FrameView{
		Site: s.info, Root: at.root, Logo: at.thumbnail(s.namedPicture(s.settings.Logo)),
		Menu: at.links(menu), FooterMenu: at.links(footerMenu),
		FooterText: s.narrative(s.settings.Footer, at), SearchBox: section != homeURL && section != searchURL,
	}
	for i := range menu {
		v.Menu[i].Current = menu[i].URL == section
	}
	var made frame
	var err error
	if made.header, err = s.theme.Part("header.html", v); err != nil {
		return made, err
	}
	if made.footer, err = s.theme.Part("footer.html", v); err != nil {
		return made, err
	}
	made.key = s.frameKey(made)
	s.frames.Store(id, made)
	return made, nil
}
