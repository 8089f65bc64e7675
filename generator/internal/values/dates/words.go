package dates

import (
	"strings"
	"sync"
)

// Words are listed in lower case, without accents or full stops.

var monthNames = [12]string{
	"january jan janvier janv januar janner enero ene gennaio genn gen janeiro januari styczen stycznia leden ledna ocak tammikuu tammikuuta январь января jany",
	"february feb febr fevrier fevr fev februar febrero febbraio fevereiro februari luty lutego unor unora subat helmikuu helmikuuta февраль февраля feby febuary",
	"march mar mch mars marz maerz mrz marzo marco maart mrt marts marzec marca brezen brezna mart maaliskuu maaliskuuta marcius март марта",
	"april apr apl avril avr abril abr aprile kwiecien kwietnia duben dubna nisan huhtikuu huhtikuuta aprilis апрель апреля",
	"may mai mayo maggio magg maio mei maj maja kveten kvetna mayıs mayis toukokuu toukokuuta majus маи мая",
	"june jun juin juni junio giugno giu junho czerwiec czerwca cerven cervna haziran kesakuu kesakuuta junius июнь июня",
	"july jul juillet juil juill juli julio luglio lug julho lipiec lipca cervenec cervence temmuz heinakuu heinakuuta julius июль июля",
	"august aug aout agosto ago augustus augusti sierpien sierpnia srpen srpna agustos elokuu elokuuta augusztus август августа",
	"september sep sept septembre septiembre setiembre settembre sett set setembro wrzesien wrzesnia zari eylul syyskuu syyskuuta szeptember сентябрь сентября",
	"october oct octobre oktober okt octubre ottobre ott outubro out pazdziernik pazdziernika rijen rijna ekim lokakuu lokakuuta октябрь октября",
	"november nov novembre noviembre novembro listopad listopada listopadu kasım kasim marraskuu marraskuuta ноябрь ноября",
	"december dec decembre dezember dez diciembre dic dicembre dezembro desember grudzien grudnia prosinec prosince aralık aralik joulukuu joulukuuta декабрь декабря",
}

const ordinalNames = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth " +
	"fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"

const italianCenturies = "duecento trecento quattrocento cinquecento seicento settecento ottocento novecento"

// lastOrdinal stands for "last" in "last quarter".
const lastOrdinal = -1

var wordLists = []struct {
	kind  kind
	value int
	words string
}{
	{season, spring, "spring printemps fruhling fruhjahr primavera lente"},
	{season, summer, "summer ete sommer verano estate verao zomer"},
	{season, autumn, "autumn fall automne herbst otono autunno outono herfst"},
	{season, winter, "winter hiver invierno inverno"},
	{season, 401, "easter"},
	{season, 1031, "halloween"},
	{season, 1122, "thanksgiving"},
	{season, 1225, "christmas xmas"},
	{part, early, "early beginning debut anfang anf fruh fruhe fruhes fruhen principio principios comienzo comienzos inicio inicios inizio inizi " +
		"begin vroeg vroege poczatek pocz начало нач"},
	{part, middle, "mid middle milieu mitte mediados meados midden medio середина сер"},
	{part, late, "late end fin ende spat spate spates spaten finales fines finais fim fine eind einde laat koniec конец кон"},
	{part, turn, "turn wende"},
	{tens, 20, "twenty"},
	{tens, 30, "thirty"},
	{ordinal, 30, "thirtieth"},
	{ordinal, 1, "premier premiere ier erste erstes ersten erster primer primero primera primeiro primeira primo prima eerste первая"},
	{ordinal, 2, "deuxieme seconde zweite zweites zweiten zweiter segundo segunda secondo seconda tweede вторая"},
	{ordinal, 3, "troisieme dritte drittes dritten tercer tercera terceiro terceira derde"},
	{ordinal, 4, "quatrieme vierte viertes vierten vierde"},
	{ordinal, lastOrdinal, "last latter final dernier derniere letzte letztes letzten ultimo ultima laatste"},
	{fraction, 2, "half moitie halfte haelfte mitad meta metade helft połowa poł половина пол"},
	{fraction, 3, "tiers drittel tercio terco"},
	{fraction, 4, "quarter qtr quart viertel cuarto quarto quartel kwart четверть"},
	{century, 0, "century centuries cent cen siecle siecles jahrhundert jahrhunderts jahrhunderte jh jhs jhd jhdt jahrh siglo siglos secolo secoli sec secc " +
		"seculo seculos eeuw eeuws eeuwen yuzyıl yy wiek wieku stoleti stol szazad arhundrede arhundre vuosisata век века вв"},
	{decadeWord, 0, "decade decennie jahrzehnt annees anos anni jaren decada decennio decennium lata"},
	{era, commonEra, "ad ce nchr dc apjc aprjc jkr"},
	{era, beforeChrist, "bc bce vchr ac avjc fkr fvt ekr eaa pne vuz"},
	{era, otherCalendar, "ah hijri hicri rumi bp"},
	{circa, 0, "circa ca cir circ cca about abt around approx approximately approximate roughly near est estimated vers env environ autour " +
		"um etwa gegen zirka ungefahr hacia cerca alrededor aprox aproximadamente intorno attorno omstreeks rond omtrent ongeveer omkring " +
		"ok około kolem kb noin ок около"},
	{letterC, 0, "c"},
	{doubt, 0, "probably probable prob possibly poss perhaps maybe likely presumably uncertain questionable " +
		"probablement vermutlich wahrscheinlich wohl probablemente posiblemente provavelmente probabilmente forse vermoedelijk waarschijnlijk mogelijk"},
	{to, 0, "to through thru till til until bis au hasta ate fino tot"},
	{between, 0, "between betw bet btw entre zwischen tra fra tussen"},
	{and, 0, "and or et ou und oder y ve en e o og och"},
	{before, 0, "before bef pre prior ante by avant vor antes anterior voor przed до"},
	{after, 0, "after aft post apres nach despues dopo depois posterior после"},
	{from, 0, "from since start depuis seit von ab desde dal vanaf sinds"},
	{earlier, 0, "earlier"},
	{later, 0, "later onward onwards ff"},
	{not, 0, "not no"},
	{present, 0, "present current ongoing now today open continuing"},
	{undated, 0, "undated unknown unk nd sd sa sf oj od zj zd uuuu xxxx"},
	{event, 0, "bulk predominant predominantly mostly mainly inclusive printed reprinted reprint published issued copyright " +
		"copyrighted cop postmarked postmark written created made taken photographed recorded assembled compiled " +
		"revised copied drawn surveyed signed received mailed digitized digitised scanned pref preface " +
		"modeled modelled cast recast sculpted carved painted engraved etched designed executed built manufactured produced filmed " +
		"begun completed finished reworked restored altered reissued edition"},
	{correction, 0, "ie"},
	{filler, 0, "the of in on at de del du des le la el les den der im am l d p s th sic dated date dates year years jahre jahren jahr " +
		"do da dos das della dello nel il los las dem van het em annee ano anno jaar originally " +
		"than up some sometime time г года r utc gmt " +
		"monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thur thurs fri sat sun " +
		"lundi mardi mercredi jeudi vendredi samedi dimanche montag dienstag mittwoch donnerstag freitag samstag sonntag " +
		"lunes martes miercoles jueves viernes sabado domingo lunedi martedi mercoledi giovedi venerdi sabato domenica"},
}

var lexicon = sync.OnceValue(func() map[string]token {
	words := map[string]token{}
	for i, names := range monthNames {
		for name := range strings.FieldsSeq(names) {
			words[name] = token{kind: month, value: i + 1}
		}
	}
	for i, name := range strings.Fields(ordinalNames) {
		words[name] = token{kind: ordinal, value: i + 1}
	}
	for i, name := range strings.Fields(italianCenturies) {
		words[name] = token{kind: masked, value: 1200 + 100*i, digits: 2}
	}
	for _, list := range wordLists {
		for word := range strings.FieldsSeq(list.words) {
			words[word] = token{kind: list.kind, value: list.value}
		}
	}
	return words
})

// saysUndated reports whether text, which has no figures, says that there is no date.
func saysUndated(text string) bool {
	var letters []byte
	for _, r := range text {
		letters = appendFolded(letters, r)
	}
	switch string(letters) {
	case "", "unknown", "unkown", "unk", "undated", "nd", "sd", "sa", "sf", "oj", "od", "na", "none", "null", "nodate", "notdated",
		"notknown", "dateunknown", "unknowndate", "datenotknown", "nodategiven", "notgiven", "notavailable", "notrecorded",
		"notapplicable", "undetermined", "unspecified", "unidentified", "datenotidentified", "dateofpublicationnotidentified",
		"uuuu", "xxxx", "xxxxxx", "xxxxxxxx", "sansdate", "nondate", "inconnu", "inconnue", "dateinconnue", "ohnedatum", "ohnejahr",
		"undatiert", "unbekannt", "sinfecha", "desconocido", "desconocida", "senzadata", "semdata", "onbekend", "ongedateerd", "zj", "zd",
		"zonderdatum", "zonderjaar", "nondatee", "nondatato", "nondatata", "sconosciuta", "desconhecida", "desconhecido", "datadesconhecida",
		"fechadesconocida", "sindatar", "nichtdatiert", "keineangabe", "bezdaty", "бд", "бездаты", "tarihsiz", "bilinmiyor":
		return true
	}
	return false
}
