<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xsi:type="TaskPaneApp">
  <Id>c4b28a4d-b037-438c-8011-ee3eb2943242</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Emend</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Emend">
    <Override Locale="zh-CN" Value="Emend"/>
  </DisplayName>
  <Description DefaultValue="AutoCorrect for technical writing: formulas, ions, units and typos, over a whole report or as you type.">
    <Override Locale="zh-CN" Value="面向科技写作的自动更正：化学式、离子、单位和拼写错误，可处理整篇报告，也可在键入时更正。"/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/support.html"/>
  <Hosts>
    <Host Name="Document"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set Name="WordApi" MinVersion="1.3"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Document">
        <DesktopFormFactor>
          <FunctionFile resid="Commands.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Emend.Group">
                <Label resid="icon.Label"/>
                <Icon>
                  <bt:Image size="16" resid="icon.16"/>
                  <bt:Image size="32" resid="icon.32"/>
                  <bt:Image size="80" resid="icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Emend.icon">
                  <Label resid="icon.Label"/>
                  <Supertip>
                    <Title resid="icon.Label"/>
                    <Description resid="icon.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="icon.16"/>
                    <bt:Image size="32" resid="icon.32"/>
                    <bt:Image size="80" resid="icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Emend.fixSelection">
                  <Label resid="fixSelection.Label"/>
                  <Supertip>
                    <Title resid="fixSelection.Label"/>
                    <Description resid="fixSelection.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="fixSelection.16"/>
                    <bt:Image size="32" resid="fixSelection.32"/>
                    <bt:Image size="80" resid="fixSelection.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>fixSelection</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Emend.formatFormula">
                  <Label resid="formatFormula.Label"/>
                  <Supertip>
                    <Title resid="formatFormula.Label"/>
                    <Description resid="formatFormula.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="formatFormula.16"/>
                    <bt:Image size="32" resid="formatFormula.32"/>
                    <bt:Image size="80" resid="formatFormula.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>formatFormula</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Emend.undoLast">
                  <Label resid="undoLast.Label"/>
                  <Supertip>
                    <Title resid="undoLast.Label"/>
                    <Description resid="undoLast.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="undoLast.16"/>
                    <bt:Image size="32" resid="undoLast.32"/>
                    <bt:Image size="80" resid="undoLast.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>undoLast</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Emend.toggleTyping">
                  <Label resid="toggleTyping.Label"/>
                  <Supertip>
                    <Title resid="toggleTyping.Label"/>
                    <Description resid="toggleTyping.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="toggleTyping.16"/>
                    <bt:Image size="32" resid="toggleTyping.32"/>
                    <bt:Image size="80" resid="toggleTyping.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>toggleTyping</FunctionName>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
        <bt:Image id="fixSelection.16" DefaultValue="https://localhost:3000/assets/fixSelection-16.png"/>
        <bt:Image id="fixSelection.32" DefaultValue="https://localhost:3000/assets/fixSelection-32.png"/>
        <bt:Image id="fixSelection.80" DefaultValue="https://localhost:3000/assets/fixSelection-80.png"/>
        <bt:Image id="formatFormula.16" DefaultValue="https://localhost:3000/assets/formatFormula-16.png"/>
        <bt:Image id="formatFormula.32" DefaultValue="https://localhost:3000/assets/formatFormula-32.png"/>
        <bt:Image id="formatFormula.80" DefaultValue="https://localhost:3000/assets/formatFormula-80.png"/>
        <bt:Image id="undoLast.16" DefaultValue="https://localhost:3000/assets/undoLast-16.png"/>
        <bt:Image id="undoLast.32" DefaultValue="https://localhost:3000/assets/undoLast-32.png"/>
        <bt:Image id="undoLast.80" DefaultValue="https://localhost:3000/assets/undoLast-80.png"/>
        <bt:Image id="toggleTyping.16" DefaultValue="https://localhost:3000/assets/toggleTyping-16.png"/>
        <bt:Image id="toggleTyping.32" DefaultValue="https://localhost:3000/assets/toggleTyping-32.png"/>
        <bt:Image id="toggleTyping.80" DefaultValue="https://localhost:3000/assets/toggleTyping-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Commands.Url" DefaultValue="https://localhost:3000/taskpane.html?commands=1"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="icon.Label" DefaultValue="Emend">
          <bt:Override Locale="zh-CN" Value="Emend"/>
        </bt:String>
        <bt:String id="fixSelection.Label" DefaultValue="Fix selection">
          <bt:Override Locale="zh-CN" Value="更正所选内容"/>
        </bt:String>
        <bt:String id="formatFormula.Label" DefaultValue="Format as formula">
          <bt:Override Locale="zh-CN" Value="设为化学式"/>
        </bt:String>
        <bt:String id="undoLast.Label" DefaultValue="Undo correction">
          <bt:Override Locale="zh-CN" Value="撤消更正"/>
        </bt:String>
        <bt:String id="toggleTyping.Label" DefaultValue="Correct as I type">
          <bt:Override Locale="zh-CN" Value="键入时更正"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="icon.Tip" DefaultValue="Review and correct formulas, units and typos.">
          <bt:Override Locale="zh-CN" Value="检查并更正化学式、单位和拼写错误。"/>
        </bt:String>
        <bt:String id="fixSelection.Tip" DefaultValue="Make the certain corrections in the selected text.">
          <bt:Override Locale="zh-CN" Value="对所选文字应用确定的更正。"/>
        </bt:String>
        <bt:String id="formatFormula.Tip" DefaultValue="Read the selected text as a chemical formula.">
          <bt:Override Locale="zh-CN" Value="将所选文字按化学式设置上下标。"/>
        </bt:String>
        <bt:String id="undoLast.Tip" DefaultValue="Take back Emend's last correction.">
          <bt:Override Locale="zh-CN" Value="撤消 Emend 的上一次更正。"/>
        </bt:String>
        <bt:String id="toggleTyping.Tip" DefaultValue="Switch corrections while typing on or off.">
          <bt:Override Locale="zh-CN" Value="打开或关闭键入时更正。"/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
