#include "widgets/panels/system_completer.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QStandardItemModel>

#include "engine/geodesy/system_search.h"
#include "widgets/text/numbers.h"
#include "widgets/text/wording.h"

namespace backsight {

void offer_coordinate_systems(QLineEdit* field) {
  constexpr std::size_t kMostOffers = 60;
  auto* offers = new QStandardItemModel(field);
  auto* completer = new QCompleter(offers, field);
  completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
  completer->setCompletionRole(Qt::UserRole);
  completer->setWidget(field);
  completer->popup()->setMinimumWidth(field->fontMetrics().averageCharWidth() * 60);
  field->setPlaceholderText(QObject::tr("Name, place or code"));
  QObject::connect(field, &QLineEdit::textEdited, field, [offers, completer](const QString& text) {
    offers->clear();
    for (const SystemEntry& entry : search_systems(text.toStdString(), kMostOffers)) {
      auto* item = new QStandardItem(to_qt(entry.code + "   " + entry.name));
      item->setData(to_qt(entry.code), Qt::UserRole);
      item->setToolTip(as_rich_text(to_qt(entry.area)));
      offers->appendRow(item);
    }
    completer->complete();
  });
  QObject::connect(completer, qOverload<const QString&>(&QCompleter::activated), field,
                   [field](const QString& code) {
                     field->setText(code);
                     field->setModified(true);
                     Q_EMIT field->editingFinished();
                   });
}

}  // namespace backsight
