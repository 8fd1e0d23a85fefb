pictures:
  overall:
    from: section.circle
    title: {uk: "Загальна стійкість: найнебезпечніша поверхня ковзання", en: "Overall stability: the critical circle"}
  upper:
    from: section.upper
    title: {uk: "Укіс над стіною: найнебезпечніша поверхня ковзання", en: "The slope above the wall: the critical circle"}
