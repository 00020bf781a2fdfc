#include "tests/support/archives.h"

#include <memory>

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

namespace backsight {

std::string zipped(const std::map<std::string, std::string>& parts) {
  std::string bytes(4'000'000, '\0');
  std::size_t used = 0;
  const std::unique_ptr<archive, decltype(&archive_write_free)> zip(archive_write_new(), archive_write_free);
  archive_write_set_format_zip(zip.get());
  archive_write_set_options(zip.get(), "compression-level=1");
  archive_write_open_memory(zip.get(), bytes.data(), bytes.size(), &used);
  for (const auto& [path, text] : parts) {
    const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(archive_entry_new(),
                                                                              archive_entry_free);
    archive_entry_set_pathname(entry.get(), path.c_str());
    archive_entry_set_filetype(entry.get(), AE_IFREG);
    archive_entry_set_size(entry.get(), std::ssize(text));
    archive_write_header(zip.get(), entry.get());
    archive_write_data(zip.get(), text.data(), text.size());
  }
  archive_write_close(zip.get());
  return bytes.substr(0, used);
}

std::string workbook_of(const std::map<std::string, std::string>& sheets, const std::string& strings) {
  std::map<std::string, std::string> parts{{"xl/sharedStrings.xml", "<sst>" + strings + "</sst>"}};
  std::string listed;
  std::string relations;
  for (int number = 0; const auto& [name, rows] : sheets) {
    listed += fmt::format(R"(<sheet name="{}" r:id="r{}"/>)", name, ++number);
    relations += fmt::format(R"(<Relationship Id="r{0}" Target="worksheets/{0}.xml"/>)", number);
    parts[fmt::format("xl/worksheets/{}.xml", number)] =
        "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
  }
  parts["xl/workbook.xml"] = "<workbook><sheets>" + listed + "</sheets></workbook>";
  parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
  return zipped(parts);
}

}  // namespace backsight
