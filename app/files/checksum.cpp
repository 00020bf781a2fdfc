#include "app/files/checksum.h"

#include <QCryptographicHash>
#include <QFile>

namespace backsight {

std::string sha256_of_bytes(std::string_view bytes) {
  return QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha256).toHex().toStdString();
}

std::optional<std::string> sha256_of_file(const std::filesystem::path& file) {
  QFile device(file);
  QCryptographicHash hash(QCryptographicHash::Sha256);
  if (std::error_code error; !std::filesystem::is_regular_file(file, error) ||
                             !device.open(QIODevice::ReadOnly) || !hash.addData(&device)) {
    return std::nullopt;
  }
  return hash.result().toHex().toStdString();
}

}  // namespace backsight
