package charset

import (
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// page is a code page that text may be in.
type page struct {
	name      string
	encoding  encoding.Encoding
	rarity    float64 // the evidence that it takes to choose it, as a cost
	languages []*language
}

var (
	windows1252 = &page{"Windows-1252 (Western European)", charmap.Windows1252, 0, western}
	macRoman    = &page{"Mac Roman", charmap.Macintosh, 0, append([]*language{turkish}, western...)}
)

// otherPages are those that must make likelier words than the two above. Of two that read alike, the first is named.
var otherPages = []*page{
	{"Windows-1250 (Central European)", charmap.Windows1250, 4, central},
	{"ISO-8859-2 (Central European)", charmap.ISO8859_2, 6, central},
	{"Windows-1254 (Turkish)", charmap.Windows1254, 4, []*language{turkish}},
	{"Windows-1257 (Baltic)", charmap.Windows1257, 6, baltic},
	{"DOS 850 (Western European)", charmap.CodePage850, 7, western},
	{"DOS 437 (United States)", charmap.CodePage437, 7, western},
	{"DOS 852 (Central European)", charmap.CodePage852, 9, central},
	{"Windows-1251 (Cyrillic)", charmap.Windows1251, 4, cyrillic},
	{"KOI8-R (Cyrillic)", charmap.KOI8R, 7, cyrillic},
	{"DOS 866 (Cyrillic)", charmap.CodePage866, 7, cyrillic},
	{"Windows-1253 (Greek)", charmap.Windows1253, 5, []*language{alphabet("αοτιενρσκπςμυληίάέόγδήωχθύφώβξζψϊϋΐΰ")}},
	{"Windows-1255 (Hebrew)", charmap.Windows1255, 5, []*language{alphabet("יוהלרתבאמשנעםדקחפכסגטצןזףךץ")}},
	{"Windows-1256 (Arabic)", charmap.Windows1256, 5, []*language{alphabet("اليمونرتبةدعسفهقكحأجشطصىخإزضذثغءئظآؤکپگچژ")}},
	{"Windows-874 (Thai)", charmap.Windows874, 7, []*language{alphabet("านรอกเ่ง้มัยีลวิดทสตะปบคหแพขจไใช็ูืุำ์โึถผซธศณษญภฟฐฉๆฝฮฤ๊ฎฏฒฑฆ๋ฬฯ")}},
	{"Shift JIS (Japanese)", japanese.ShiftJIS, 5, []*language{japaneseLanguage}},
	{"EUC-JP (Japanese)", japanese.EUCJP, 8, []*language{japaneseLanguage}},
	{"GBK (Simplified Chinese)", simplifiedchinese.GBK, 5, []*language{simplifiedChinese}},
	{"Big5 (Traditional Chinese)", traditionalchinese.Big5, 5, []*language{traditionalChinese}},
	{"EUC-KR (Korean)", korean.EUCKR, 5, []*language{koreanLanguage}},
}

// decode writes U+FFFD for what the page lacks.
func (p *page) decode(data []byte) string {
	text, _ := p.encoding.NewDecoder().Bytes(data) // these decoders do not fail
	return string(text)
}

// Each language is its letters beyond ASCII, roughly from the commonest to the rarest.
var (
	western = []*language{
		latin("éüöäáèóíñçàúøåêôâãßëæïîòûùìõœýšž"), // names from everywhere, in an English catalogue
		latin("éèàêçôâîûùëïœ kw"), latin("üäöß"), latin("óíáéñúüªº kw"), latin("ãçéáíóêõúâôàªº kwy"), latin("àèòùìé jkwxy"), latin("éëïèóö"),
		latin("äöåé"), latin("øåæé qwxz"), latin("ðáíóþæöúéý cqwz"), latin("äüõöšž cqwxyz"), latin("éàóèíòçúïü kw"),
	}
	central = []*language{
		latin("łęąóżśćńź qvx"), latin("íáěýřčéžšůúňťďó qw"), latin("áíčýéžšúľťóôňďäĺŕ qw"), latin("áéőöóíüűú qw"), latin("čšćžđ qwxy"), latin("ăţşîâ kqwy"),
	}
	turkish  = latin("ıüşçğöİâîû qwx")
	baltic   = []*language{latin("ėšųžįąūčę hqwx"), latin("āēīšūņļžķģč hqwxy"), latin("äüõöšž cqwxyz")}
	cyrillic = []*language{
		alphabet("оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё"), alphabet("оанівиретскдлумпязьгбчйхцїжюшєщфґ"),
		alphabet("аоеинтрсвлкдпмзяъгубчцйжщхфшюь"), alphabet("аиоенрстувјдкмлпзгбчшцћхжњљђфџ"),
	}
)

// The East Asian languages have their commonest characters, and the range that their
// national standard gives to those in everyday use.
var (
	japaneseLanguage = &language{script: eastAsian, standard: japanese.ShiftJIS, everyday: [2]uint16{0x889F, 0x9872}, hasKana: true,
		letters: "年日本大人国中一学会月山市田東京町川村県図書写真文生地上下長出行者事時社分子部新前後明治昭和正平成記高野三二十史館資料名家物所内道場寺神代小原橋水"}
	simplifiedChinese = &language{script: eastAsian, standard: simplifiedchinese.GBK, everyday: [2]uint16{0xB0A1, 0xD7F9},
		letters: "的一是国中人在有年大不了和为上学文这个地会我以要他时来用们生到作出于就分对成可主发动同工也能下过子说产种面而方后多定行法所民得经十三之" +
			"等部家电力里如水化高自二理起小物现实加量都两体制机当使点从业本去性好应开合还因由其些然前外天政四日那社事平形相全表间样与关各重新线内数正" +
			"心明原利比或但第向道此变条没结解问意建月公无军很情者最立代已通并提直题程展五果料员位入常总次品式活设及管特件长老头基资图山统知组见计期" +
			"书名市北京海南东西江河省县城门街路照片史馆记画清"}
	traditionalChinese = &language{script: eastAsian, standard: traditionalchinese.Big5, everyday: [2]uint16{0xA440, 0xC67E},
		letters: "的一是國中人在有年大不了和為上學文這個地會我以要他時來用們生到作出於就分對成可主發動同工也能下過子說產種面而方後多定行法所民得經十三之" +
			"等部家電力裡如水化高自二理起小物現實加量都兩體制機當使點從業本去性好應開合還因由其些然前外天政四日那社事平形相全表間樣與關各重新線內數正" +
			"心明原利比或但第向道此變條沒結解問意建月公無軍很情者最立代已通並提直題程展五果料員位入常總次品式活設及管特件長老頭基資圖山統知組見計期" +
			"書名市北臺台灣海南東西江河省縣城門街路照片史館記畫清"}
	koreanLanguage = &language{script: eastAsian, standard: korean.EUCKR, everyday: [2]uint16{0xB0A1, 0xC8FE},
		letters: "이다의는에을하한고가지로기서사은도를대자리인시정수어일국아나해전부적보상구으제주들것장과문그있성동라만소원화공학스게조경관우여회위년선신방" +
			"비무생교연마개세없미모실내용유계물중치진면와요거야간음명영산행업분식민려터발통되할었니습입체록역료목울월작품집책남북강"}
)
