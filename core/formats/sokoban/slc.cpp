// Reads .slc, the XML form of a Sokoban collection. Each <Level> is parsed by itself, so the DTD is never seen and a
// fault costs one level.
#include <QRegularExpression>
#include <QXmlStreamReader>

#include "core/formats/format.h"
#include "core/formats/sokoban/picture.h"
#include "core/formats/sokoban/rows.h"

namespace puzzlescope::formats {
namespace {

constexpr auto nowhere = std::string_view::npos;

/// An ampersand that is not one of XML's own entities is taken as text. In a CDATA section it is text already.
QString as_xml(std::string_view text) {
    static const QRegularExpression stray(
        R"((?s)<!\[CDATA\[.*?(\]\]>|$)(*SKIP)(*FAIL)|&(?!(amp|lt|gt|quot|apos|#[0-9]+|#x[0-9a-fA-F]+);))");
    QString xml = QString::fromUtf8(text.data(), std::ssize(text));
    return contains(text, "&") ? xml.replace(stray, "&amp;") : xml;
}

std::string attribute(const QXmlStreamReader& xml, const char* name) {
    return xml.attributes().value(QLatin1StringView(name)).toString().toStdString();
}

/// Visits each element in turn, as far as the text is well formed, and any text that the visitor does not read. Returns
/// what is wrong with it, if anything.
template <class Visit>
std::optional<model::Remark> for_each_element(Passage passage, Visit visit) {
    QXmlStreamReader xml(as_xml(passage.text));
    xml.setNamespaceProcessing(false);
    const auto line = [&] { return passage.line + static_cast<std::size_t>(xml.lineNumber()) - 1; };
    for (int depth = 0; !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::StartElement) {
            if (++depth > model::limits::nesting) fail_too_deep(line());
            visit(xml, line());
        } else if (xml.isCharacters() && !xml.isWhitespace()) {
            const std::string text = xml.text().toString().toStdString();
            visit(xml, line() - std::min(line() - passage.line, count_lines(trim_start(text))));
        }
        if (xml.isEndElement()) --depth;
    }
    if (!xml.hasError()) return std::nullopt;
    return model::Remark{line(), xml.errorString().toStdString()};
}

std::string loose_text(const QXmlStreamReader& xml) {
    return in_quotes(xml.text().trimmed().toString().toStdString(), 60);
}

std::string content_of(QXmlStreamReader& xml) {
    return xml.readElementText(QXmlStreamReader::IncludeChildElements).toStdString();
}

void build(model::Level& level, Passage passage) {
    BoardRows board;
    const auto error = for_each_element(passage, [&](QXmlStreamReader& xml, std::size_t line) {
        if (xml.isCharacters()) throw Fault(line, loose_text(xml) + " is in no row; each goes in <L>...</L>");
        if (xml.qualifiedName() == u"Level") {
            level.author = attribute(xml, "Copyright");
        } else if (xml.qualifiedName() == u"L") {
            add_rows(board, trim_end(xml.readElementText().toStdString()), line);
        } else {
            level.comment += content_of(xml) + '\n';
        }
    });
    if (error) throw Fault(error->line, "this is not valid XML: " + error->text);
    if (board.rows.empty()) throw Fault(passage.line, "the level has no rows; each goes in <L>...</L>");
    try {
        read_picture(level, std::move(board));
    } catch (const Doubt& doubt) {
        throw Fault(doubt.remark().line, doubt.what());  // The tags leave no doubt of the format.
    }
}

std::string title_of(Passage level) {
    std::string title;
    for_each_element({level.text.substr(0, level.text.find('<', 1)), level.line},
                     [&](QXmlStreamReader& xml, std::size_t /*line*/) {
                         if (xml.isStartElement()) title = attribute(xml, "Id");
                     });
    return title;
}

/// The next "<Level" tag that is not in a comment or a CDATA section.
std::size_t find_level(std::string_view text, std::size_t from) {
    for (std::size_t at = text.find('<', from); at != nowhere; at = text.find('<', at + 1)) {
        const std::string_view tag = text.substr(at, 7);
        if (tag.starts_with("<Level") && is_among(tag.back(), " \t\n>/")) return at;
        if (tag.starts_with("<!--") && (at = text.find("-->", at)) == nowhere) break;
        if (tag.starts_with("<![CDAT") && (at = text.find("]]>", at)) == nowhere) break;
    }
    return text.size();
}

std::size_t find_root(std::string_view text) {
    text = text.substr(0, 1 << 16);
    return std::min(text.find("<SokobanLevels"), text.find("<LevelCollection"));
}

bool recognises_slc(const Source& source) {
    return find_root(source.text()) != nowhere;
}

void read_header(Passage header, LazyCollection& collection) {
    collection.account_for(header);
    // Text is only given once a tag follows it.
    const std::string ended = std::string(header.text) + "<End/>";
    for_each_element({ended, header.line}, [&](QXmlStreamReader& xml, std::size_t line) {
        const QString name = xml.qualifiedName().toString();
        if (xml.isCharacters()) {
            collection.warnings.push_back({line, loose_text(xml) + " is in no element, and is left out"});
        } else if (name == u"Title") {
            collection.title = content_of(xml);
        } else if (name == u"Description") {
            collection.comment = content_of(xml);
        } else if (name == u"LevelCollection") {
            collection.author = attribute(xml, "Copyright");
        } else if (name != u"SokobanLevels") {
            content_of(xml);  // Such as an address, which we have no place for.
        }
    });
}

/// Around the levels there should be only comments, declarations and tags that close.
void account_for_markup(Passage passage, LazyCollection& collection) {
    bool in_comment = false;
    for (Lines lines(passage); !lines.done();) {
        const Passage line = lines.take();
        const std::string_view text = trim(line.text);
        in_comment |= text.starts_with("<!--");
        if (in_comment || (text.starts_with('<') && !text.starts_with("<L>"))) collection.account_for(line);
        in_comment &= !contains(text, "-->");
    }
}

void read_slc_text(Source& source, LazyCollection& collection) {
    const std::string_view text = source.text();
    const std::size_t root = find_root(text);
    std::size_t begin = find_level(text, root);
    const Passage header{text.substr(root, begin - root), 1 + count_lines(text.substr(0, root))};
    account_for_markup({text.substr(0, root)}, collection);
    read_header(header, collection);
    for (std::size_t line = header.line + count_lines(header.text); begin < text.size();) {
        const std::string_view whole = text.substr(begin, find_level(text, begin + 1) - begin);
        const std::size_t close = whole.find("</Level>");
        const Passage level{close == nowhere ? whole : whole.substr(0, close + 8), line};
        source.reached(whole.data());
        collection.add(title_of(level), level, [level](model::Level& built, const Choices&) { build(built, level); });
        account_for_markup({whole.substr(level.text.size()), line + count_lines(level.text)}, collection);
        begin += whole.size();
        line += count_lines(whole);
    }
    if (collection.size() == 0) throw Fault(header.line, "there is no level: the collection has no <Level> element");
}

}  // namespace

const Format slc_format{recognises_slc, read_slc_text};

}  // namespace puzzlescope::formats
