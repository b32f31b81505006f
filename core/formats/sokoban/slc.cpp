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

/// An ampersand that is not one of XML's own entities is taken as text.
QString as_xml(std::string_view text) {
    static const QRegularExpression stray("&(?!(amp|lt|gt|quot|apos|#[0-9]+|#x[0-9a-fA-F]+);)");
    QString xml = QString::fromUtf8(text.data(), std::ssize(text));
    return contains(text, "&") ? xml.replace(stray, "&amp;") : xml;
}

std::string attribute(const QXmlStreamReader& xml, const char* name) {
    return xml.attributes().value(QLatin1StringView(name)).toString().toStdString();
}

/// Visits each element in turn, as far as the text is well formed. Returns what is wrong with it, if anything.
template <class Visit>
std::optional<model::Remark> for_each_element(Passage passage, Visit visit) {
    QXmlStreamReader xml(as_xml(passage.text));
    xml.setNamespaceProcessing(false);
    const auto line = [&] { return passage.line + static_cast<std::size_t>(xml.lineNumber()) - 1; };
    for (int depth = 0; !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::StartElement) {
            if (++depth > model::limits::nesting) fail_too_deep(line());
            visit(xml, line());
        }
        if (xml.isEndElement()) --depth;
    }
    if (!xml.hasError()) return std::nullopt;
    return model::Remark{line(), xml.errorString().toStdString()};
}

void build(model::Level& level, Passage passage) {
    BoardRows board;
    const auto error = for_each_element(passage, [&](QXmlStreamReader& xml, std::size_t line) {
        if (xml.qualifiedName() == u"Level") level.author = attribute(xml, "Copyright");
        if (xml.qualifiedName() == u"L") add_rows(board, trim_end(xml.readElementText().toStdString()), line);
    });
    if (error) throw Fault(error->line, "this is not valid XML: " + error->text);
    if (board.rows.empty()) throw Fault(passage.line, "the level has no rows; each goes in <L>...</L>");
    read_picture(level, std::move(board));
}

std::string title_of(Passage level) {
    std::string title;
    for_each_element({level.text.substr(0, level.text.find('<', 1)), level.line},
                     [&](QXmlStreamReader& xml, std::size_t /*line*/) { title = attribute(xml, "Id"); });
    return title;
}

/// The next "<Level" tag that is not in a comment.
std::size_t find_level(std::string_view text, std::size_t from) {
    for (std::size_t at = text.find('<', from); at != nowhere; at = text.find('<', at + 1)) {
        const std::string_view tag = text.substr(at, 7);
        if (tag.starts_with("<Level") && is_among(tag.back(), " \t\n>/")) return at;
        if (tag.starts_with("<!--") && (at = text.find("-->", at)) == nowhere) break;
    }
    return text.size();
}

std::size_t find_root(std::string_view text) {
    text = text.substr(0, 1 << 16);
    return std::min(text.find("<SokobanLevels"), text.find("<LevelCollection"));
}

bool recognises_slc(std::string_view text) {
    return find_root(text) != nowhere;
}

void read_slc_text(Source& source, LazyCollection& collection) {
    const std::string_view text = source.text();
    const std::size_t root = find_root(text);
    std::size_t begin = find_level(text, root);
    const Passage header{text.substr(root, begin - root), 1 + count_lines(text.substr(0, root))};
    for_each_element(header, [&](QXmlStreamReader& xml, std::size_t /*line*/) {
        const QString name = xml.qualifiedName().toString();
        const auto content = [&] { return xml.readElementText(QXmlStreamReader::IncludeChildElements).toStdString(); };
        if (name == u"Title") collection.title = content();
        if (name == u"Description") collection.comment = content();
        if (name == u"LevelCollection") collection.author = attribute(xml, "Copyright");
    });
    for (std::size_t line = header.line + count_lines(header.text); begin < text.size();) {
        const std::string_view whole = text.substr(begin, find_level(text, begin + 1) - begin);
        const std::size_t close = whole.find("</Level>");
        const Passage level{close == nowhere ? whole : whole.substr(0, close + 8), line};
        source.reached(whole.data());
        collection.add(title_of(level), line, [level](model::Level& built) { build(built, level); });
        begin += whole.size();
        line += count_lines(whole);
    }
    if (collection.size() == 0) throw Fault(header.line, "there is no level: the collection has no <Level> element");
}

}  // namespace

const Format slc_format{recognises_slc, read_slc_text};

}  // namespace puzzlescope::formats
